package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.kinds.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds holes, pads and ink. Only a footprint or a whole cell can say so; a word in a description never does. */
final class CopperReader {
    static final ClueTable TABLE = new ClueTable("copper.csv");

    private CopperReader() {}

    /** Null unless the row is copper, given what else it {@code claims}. */
    static @Nullable Claim read(Fields fields, List<Claim> claims) {
        for (Claim claim : claims) {
            boolean ofFootprint = claim.cell().role() == Claim.Role.FOOTPRINT;
            if (!claim.kinds().isEmpty()
                    && (ofFootprint
                            ? claim.weight() >= 3 && !claim.kinds().contains(Kind.HARDWARE)
                            : claim.weight() >= 5)) {
                return null;
            }
        }
        if (fields.mpn().chars().anyMatch(Character::isDigit)) {
            return null;
        }
        Claim copper = in(new Claim.Cell(Claim.Role.FOOTPRINT, fields.footprint()));
        for (Claim claim : claims) {
            if (copper == null
                    && claim.cell().role() == Claim.Role.FOOTPRINT
                    && (claim.weight() > 2 || !claim.kinds().contains(Kind.CONNECTOR))) {
                return null;
            }
        }
        copper = copper != null ? copper : in(new Claim.Cell(Claim.Role.VALUE, fields.value()));
        return copper != null ? copper : in(new Claim.Cell(Claim.Role.SYMBOL, fields.library()));
    }

    private static @Nullable Claim in(Claim.Cell cell) {
        String name = ClueTable.plain(cell.text().substring(cell.text().indexOf(':') + 1));
        ClueTable.Hit hit = TABLE.longestAtStart(name);
        if (hit == null) {
            return null;
        }
        boolean ends = hit.end() == name.length()
                || (cell.role() == Claim.Role.FOOTPRINT
                        && !Character.isLetter(name.charAt(hit.end()))
                        && !name.contains("KEYSTONE")
                        && !name.contains("LOOP"));
        return ends ? hit.clue().claim(cell, hit.groups()) : null;
    }
}
