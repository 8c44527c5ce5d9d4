package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.bom.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the words of a description, a value and a symbol, with the packages and figures among them. */
final class WordReader {
    static final ClueTable WORDS = new ClueTable("words.csv");

    private static final int MOST_REMEMBERED = 2000;

    /** What the tables find in some words. */
    private record Hits(List<ClueTable.Hit> words, List<ClueTable.Hit> packages) {}

    /** Cells that differ in their figures often go on alike, as with {@code X7R 0603}. */
    private final Map<String, Hits> known = new HashMap<>();

    void read(Fields fields, List<Claim> claims) {
        read(new Claim.Cell(Claim.Role.DESCRIPTION, fields.description()), claims);
        read(new Claim.Cell(Claim.Role.VALUE, fields.value()), claims);
        read(new Claim.Cell(Claim.Role.SYMBOL, fields.library()), claims);
        read(new Claim.Cell(Claim.Role.COLUMN, fields.ratings()), claims);
    }

    private void read(Claim.Cell cell, List<Claim> claims) {
        if (cell.text().isEmpty()) {
            return;
        }
        // The library before a symbol's name is the user's own word, and may say anything.
        int name = cell.role() == Claim.Role.SYMBOL ? cell.text().indexOf(':') + 1 : 0;
        String text = TableText.of(cell.text().substring(name));
        Hits hits = hitsIn(TableText.afterPlainFigures(text));
        for (ClueTable.Hit hit : hits.words()) {
            claims.add(weighed(hit.claim(cell)));
        }
        for (ClueTable.Hit hit : hits.packages()) {
            claims.add(hit.claim(cell).weighing(1));
        }
        Quantities.read(cell, text, claims);
    }

    private Hits hitsIn(String text) {
        Hits hits = known.get(text);
        if (hits == null) {
            if (known.size() == MOST_REMEMBERED) {
                known.clear();
            }
            hits = new Hits(WORDS.hitsIn(text), FootprintReader.PACKAGES.hitsIn(text));
            known.put(text, hits);
        }
        return hits;
    }

    /** A value is often the designer's label, such as Battery on a header; notes and ratings say even less of the kind. */
    private static Claim weighed(Claim claim) {
        return switch (claim.cell().role()) {
            case DESCRIPTION -> claim;
            case COLUMN -> claim.namesAKind() ? claim.weighing(1) : claim;
            default -> claim.weighing(Math.max(1, claim.weight() - 1));
        };
    }
}
