package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.bom.BomEntry;
import org.jspecify.annotations.Nullable;

/** Reads a designator's letters, which only hint. */
final class DesignatorReader {
    static final ClueTable TABLE = new ClueTable("designators.csv");

    private DesignatorReader() {}

    /** A designator that is a name, such as MICRO_SD, is read as words. */
    static @Nullable Claim read(BomEntry entry) {
        String letters = entry.prefix();
        // Eagle calls every part U$1, U$2 whose library gives it no letters.
        if (entry.designator().startsWith("$", letters.length())) {
            return null;
        }
        ClueTable.Hit hit = TABLE.longestAtStart(letters);
        if (hit != null && hit.end() == letters.length()) {
            return hit.clue().claim(new Claim.Cell(Claim.Role.DESIGNATOR, letters), null);
        }
        for (ClueTable.Hit word : WordReader.WORDS.hitsIn(ClueTable.plain(entry.designator()))) {
            if (word.clue().votes()) {
                return word.clue()
                        .claim(new Claim.Cell(Claim.Role.DESIGNATOR, entry.designator()), word.groups())
                        .weighing(1);
            }
        }
        return null;
    }
}
