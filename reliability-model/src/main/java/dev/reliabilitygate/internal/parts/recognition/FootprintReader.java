package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.kinds.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a footprint's name. Boards have few, so each is read once. */
final class FootprintReader {
    static final ClueTable PACKAGES = new ClueTable("packages.csv");

    /** The weight of what only hints at the part: the footprint's library, or the part for which it was drawn. */
    private static final int HINT = 2;

    private final Map<String, List<Claim>> known = new HashMap<>();

    List<Claim> read(String footprint) {
        return known.computeIfAbsent(footprint, FootprintReader::claims);
    }

    private static List<Claim> claims(String footprint) {
        Claim.Cell cell = new Claim.Cell(Claim.Role.FOOTPRINT, footprint);
        int colon = footprint.indexOf(':');
        String library = colon < 0 ? "" : TableText.of(footprint.substring(0, colon));
        String name = TableText.of(footprint.substring(colon + 1));
        List<Claim> claims = new ArrayList<>();
        for (ClueTable.Hit hit : PACKAGES.hitsIn(name)) {
            claims.add(hit.claim(cell));
        }
        for (ClueTable.Hit hit : WordReader.WORDS.hitsIn(name)) {
            Claim claim = hit.claim(cell);
            claims.add(claim.namesAKind() ? claim.weighingAtMost(mostFor(claim.likeliestKind())) : claim);
        }
        // Footprints are often named after the part for which they were drawn.
        Claim number = anyNamesAKind(claims) ? null : NumberReader.of(Claim.Role.FOOTPRINT, name);
        if (number != null) {
            claims.add(drawnFor(number, cell));
        }
        for (ClueTable.Hit hit : WordReader.WORDS.hitsIn(library)) {
            claims.add(hit.claim(cell).weighingAtMost(HINT));
        }
        return claims;
    }

    private static boolean anyNamesAKind(List<Claim> claims) {
        for (Claim claim : claims) {
            if (claim.namesAKind()) {
                return true;
            }
        }
        return false;
    }

    /** The part on the footprint may be another of its series, so only the type and the mounting hold, and no value or rating. */
    private static Claim drawnFor(Claim number, Claim.Cell footprint) {
        List<Claim.Said> facts = new ArrayList<>(2);
        for (Claim.Said said : number.facts()) {
            if (said.fact() == Fact.TYPE || said.fact() == Fact.MOUNT) {
                facts.add(said);
            }
        }
        return new Claim(footprint, HINT, number.kinds(), number.scope(), Set.of(), facts);
    }

    /** Two pads serve any two-terminal part, whatever they are called; a connector's footprint fits nothing else. */
    private static int mostFor(Kind kind) {
        return switch (kind) {
            case RESISTOR, CAPACITOR, MAGNETIC, DIODE -> 2;
            case CONNECTOR, MODULE -> 4;
            default -> 3;
        };
    }
}
