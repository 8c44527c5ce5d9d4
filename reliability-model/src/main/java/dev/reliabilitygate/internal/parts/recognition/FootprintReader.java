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

    private final Map<String, List<Claim>> known = new HashMap<>();

    List<Claim> read(String footprint) {
        return known.computeIfAbsent(footprint, FootprintReader::claims);
    }

    private static List<Claim> claims(String footprint) {
        Claim.Cell cell = new Claim.Cell(Claim.Role.FOOTPRINT, footprint);
        int colon = footprint.indexOf(':');
        String name = ClueTable.plain(footprint.substring(colon + 1));
        List<Claim> claims = new ArrayList<>();
        for (ClueTable.Hit hit : PACKAGES.hitsIn(name)) {
            claims.add(hit.clue().claim(cell, hit.groups()));
        }
        for (ClueTable.Hit hit : WordReader.WORDS.hitsIn(name)) {
            Claim claim = hit.clue().claim(cell, hit.groups());
            claims.add(
                    claim.kinds().isEmpty()
                            ? claim
                            : claim.weighing(Math.min(
                                    claim.weight(), mostFor(claim.kinds().get(0)))));
        }
        // Footprints are often named after the part for which they were drawn.
        Claim number = claims.stream().anyMatch(claim -> !claim.kinds().isEmpty())
                ? null
                : NumberReader.of(Claim.Role.FOOTPRINT, name);
        if (number != null) {
            claims.add(new Claim(
                    cell,
                    2,
                    number.kinds(),
                    number.scope(),
                    Set.of(),
                    number.facts().stream()
                            .filter(said -> said.fact() == Fact.TYPE || said.fact() == Fact.MOUNT)
                            .toList()));
        }
        for (ClueTable.Hit hit : WordReader.WORDS.hitsIn(ClueTable.plain(footprint.substring(0, Math.max(0, colon))))) {
            Claim claim = hit.clue().claim(cell, hit.groups());
            claims.add(claim.weighing(Math.min(claim.weight(), 2)));
        }
        return claims;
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
