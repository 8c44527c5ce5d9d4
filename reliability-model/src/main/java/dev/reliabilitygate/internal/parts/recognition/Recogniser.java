package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.kinds.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a row is from what its readers claim. The kind with the strongest single claim wins; among equals, the one that
 * more of the other cells support. If that leaves several, each is a reading, and the costlier is taken.
 */
public final class Recogniser {
    /** A claim of this weight stands even against a footprint that it does not fit. */
    private static final int FIRM = 5;

    private static final Set<Kind> TWO_TERMINALS =
            EnumSet.of(Kind.RESISTOR, Kind.CAPACITOR, Kind.MAGNETIC, Kind.THERMISTOR, Kind.VARISTOR);
    /** The value of these is mostly a label for what they serve, such as Battery or ADC. */
    private static final Set<Kind> LABELLED = EnumSet.of(Kind.CONNECTOR, Kind.SWITCH, Kind.LED);

    private static final int ROLES = Claim.Role.values().length;
    private static final Set<Kind> ANY = EnumSet.allOf(Kind.class);

    private final FootprintReader footprints = new FootprintReader();
    private final WordReader words = new WordReader();

    /** Empty if the row says nothing. */
    public List<Reading> readings(BomEntry entry) {
        Claim number = NumberReader.read(entry.fields());

        List<Claim> claims = claims(number, entry);
        boolean passive = valueAgreesWithDesignator(claims);
        Claim copper = passive ? null : CopperReader.read(entry.fields(), claims);
        if (copper != null) {
            return List.of(new Reading(Kind.COPPER, false, List.of(copper.cell()), List.of(copper)));
        }
        Set<Kind> open = passive ? EnumSet.copyOf(TWO_TERMINALS) : EnumSet.allOf(Kind.class);
        for (Claim claim : claims) {
            if (claim.cell().role() == Claim.Role.FOOTPRINT) {
                open.removeAll(claim.ruledOut());
            }
        }
        if (entry.fields().isEmpty()) {
            return List.of();
        }
        List<Reading> readings = settle(claims, open, ANY);
        Claim lone = readings.size() == 1 ? loneClaim(readings.get(0).kind(), claims, number) : null;
        if (lone == null) {
            return readings;
        }
        List<Claim> rest = claims.stream()
                .filter(claim -> !claim.cell().equals(lone.cell()))
                .toList();
        List<Reading> others = settle(rest, open, ANY).stream()
                .filter(other -> lone.equals(number) ? !other.kind().isBoughtIn() : other.kind() == Kind.IC)
                .toList();
        return others.isEmpty()
                ? readings
                : Stream.concat(readings.stream(), others.stream())
                        .map(Reading::doubted)
                        .toList();
    }

    /** What the row tells of a part that a rule says is of one of these kinds. */
    public List<Reading> as(Set<Kind> kinds, BomEntry entry) {
        List<Claim> claims = claims(NumberReader.read(entry.fields()), entry);

        List<Reading> supported = settle(claims, kinds, kinds);
        return (supported.isEmpty() ? kinds.stream() : supported.stream().map(Reading::kind))
                .map(kind -> new Reading(kind, false, List.of(Claim.Cell.RULE), claims))
                .toList();
    }

    private List<Claim> claims(@Nullable Claim number, BomEntry entry) {
        List<Claim> claims = new ArrayList<>(16);
        if (number != null) {
            claims.add(number);
        }
        claims.addAll(footprints.read(entry.fields().footprint()));
        if (entry.pads().pins() > 0) {
            Claim.Said pins =
                    new Claim.Said(Fact.PADS, Integer.toString(entry.pads().pins()), false);
            claims.add(new Claim(
                    new Claim.Cell(Claim.Role.FOOTPRINT, entry.fields().footprint()),
                    1,
                    List.of(),
                    Set.of(),
                    Set.of(),
                    List.of(pins)));
        }
        int firstWord = claims.size();
        words.read(entry.fields(), claims);
        Claim letters = DesignatorReader.read(entry);
        if (letters != null) {
            if (LABELLED.contains(letters.kinds().get(0))) {
                claims.subList(firstWord, claims.size())
                        .removeIf(claim -> claim.cell().role() == Claim.Role.VALUE
                                && !claim.kinds().isEmpty()
                                && claim.weight() < FIRM - 1
                                && Collections.disjoint(claim.kinds(), letters.kinds()));
            }
            claims.add(letters);
        }
        return claims;
    }

    /**
     * The claim on which a kind rests alone, if it is one that often misleads: makers reuse each other's prefixes, and an IC's
     * description names what it serves. Such a claim is only as good as what the other cells say.
     */
    private static @Nullable Claim loneClaim(Kind kind, List<Claim> claims, @Nullable Claim number) {
        Claim lone = null;
        for (Claim claim : claims) {
            if (claim.kinds().contains(kind)) {
                if (claim.weight() >= FIRM || (lone != null && !lone.cell().equals(claim.cell()))) {
                    return null;
                }
                lone = lone == null ? claim : lone;
            }
        }
        boolean served = kind == Kind.CONNECTOR || kind == Kind.SWITCH || kind == Kind.LED;
        return lone != null
                        && kind != Kind.SENSOR
                        && (lone.equals(number) || (served && lone.cell().role() == Claim.Role.DESCRIPTION))
                ? lone
                : null;
    }

    /** R5 of 10k is no LED, although its description may say that it feeds one. */
    private static boolean valueAgreesWithDesignator(List<Claim> claims) {
        Claim last = claims.isEmpty() ? null : claims.get(claims.size() - 1);
        if (last == null
                || last.cell().role() != Claim.Role.DESIGNATOR
                || !TWO_TERMINALS.contains(last.kinds().get(0))) {
            return false;
        }
        for (Claim claim : claims) {
            if (claim.cell().role() == Claim.Role.VALUE
                    && claim.scope().isEmpty()
                    && claim.kinds().contains(last.kinds().get(0))) {
                return true;
            }
        }
        return false;
    }

    /** Any claim counts for the kinds that are {@code open}; only a firm one for the others that are {@code possible}. */
    private static List<Reading> settle(List<Claim> claims, Set<Kind> open, Set<Kind> possible) {
        List<Kind> best = new ArrayList<>(2);
        Support most = Support.NONE;
        for (Kind kind : claimedKinds(claims)) {
            Support support = open.contains(kind) || possible.contains(kind)
                    ? Support.of(kind, claims, open.contains(kind) ? 0 : FIRM)
                    : Support.NONE;
            if (support.exceeds(most)) {
                most = support;
                best.clear();
            }
            if (support.strongest() > 0 && !most.exceeds(support)) {
                best.add(kind);
            }
        }
        return readings(best, most.strongest(), claims);
    }

    private static Set<Kind> claimedKinds(List<Claim> claims) {
        Set<Kind> claimed = EnumSet.noneOf(Kind.class);
        for (int i = 0; i < claims.size(); i++) {
            List<Kind> kinds = claims.get(i).kinds();
            for (int k = 0; k < kinds.size(); k++) {
                claimed.add(kinds.get(k));
            }
        }
        return claimed;
    }

    /** How well a row bears a kind out: the weight of its strongest claim, and the sum of the strongest of each cell. */
    private record Support(int strongest, int total) {
        static final Support NONE = new Support(0, 0);

        @SuppressWarnings("EnumOrdinal") // a small table by cell, filled several times for each row
        static Support of(Kind kind, List<Claim> claims, int leastWeight) {
            int[] byCell = new int[ROLES];
            for (int i = 0; i < claims.size(); i++) {
                Claim claim = claims.get(i);
                if (claim.weight() >= leastWeight && claim.kinds().contains(kind)) {
                    int cell = claim.cell().role().ordinal();
                    byCell[cell] = Math.max(byCell[cell], claim.weight());
                }
            }
            int strongest = 0;
            int total = 0;
            for (int weight : byCell) {
                strongest = Math.max(strongest, weight);
                total += weight;
            }
            return new Support(strongest, total);
        }

        boolean exceeds(Support other) {
            return strongest == other.strongest ? total > other.total : strongest > other.strongest;
        }
    }

    private static List<Reading> readings(List<Kind> best, int weight, List<Claim> claims) {
        List<Reading> readings = new ArrayList<>(best.size());
        for (Kind kind : best) {
            List<Claim.Cell> cells = new ArrayList<>(2);
            boolean likeliest = false;
            for (Claim claim : claims) {
                if (claim.kinds().contains(kind)
                        && (claim.weight() == weight || claim.cell().role() == Claim.Role.DESIGNATOR)) {
                    if (cells.isEmpty()
                            || cells.get(cells.size() - 1).role()
                                    != claim.cell().role()) {
                        cells.add(claim.cell());
                    }
                    // A claim that allows several kinds names the likeliest first.
                    likeliest |= best.size() == 1
                            || claim.kinds().stream()
                                            .filter(best::contains)
                                            .findFirst()
                                            .orElseThrow()
                                    == kind;
                }
            }
            if (likeliest) {

                boolean byLettersAlone = cells.size() == 1 && cells.get(0).role() == Claim.Role.DESIGNATOR;
                readings.add(new Reading(kind, best.size() > 1 || byLettersAlone, List.copyOf(cells), claims));
            }
        }
        return readings;
    }
}
