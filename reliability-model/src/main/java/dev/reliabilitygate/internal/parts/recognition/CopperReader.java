package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.kinds.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds holes, pads and ink. Only a footprint or a whole cell can say so; a word in a description never does. */
final class CopperReader {
    static final ClueTable TABLE = new ClueTable("copper.csv");

    /** The weights from which a claim to be a part outweighs a name that sounds like copper. */
    private static final int FIRM_IN_A_FOOTPRINT = 3;

    private static final int FIRM_ELSEWHERE = 5;

    private CopperReader() {}

    /** Null unless the row is copper, given what else it {@code claims}. */
    static @Nullable Claim read(Fields fields, List<Claim> claims) {
        if (firmlyClaimsAPart(claims) || NumberReader.hasADigit(fields.mpn())) {
            return null;
        }
        Claim byFootprint = in(new Claim.Cell(Claim.Role.FOOTPRINT, fields.footprint()));
        if (byFootprint != null) {
            return byFootprint;
        }
        if (hasAPartsFootprint(claims)) {
            return null;
        }
        Claim byValue = in(new Claim.Cell(Claim.Role.VALUE, fields.value()));
        return byValue != null ? byValue : in(new Claim.Cell(Claim.Role.SYMBOL, fields.library()));
    }

    private static boolean firmlyClaimsAPart(List<Claim> claims) {
        for (Claim claim : claims) {
            if (claim.namesAKind() && isFirm(claim)) {
                return true;
            }
        }
        return false;
    }

    /** A hole's footprint often names the screw that goes through it. */
    private static boolean isFirm(Claim claim) {
        if (claim.cell().role() != Claim.Role.FOOTPRINT) {
            return claim.weight() >= FIRM_ELSEWHERE;
        }
        return claim.weight() >= FIRM_IN_A_FOOTPRINT && !claim.kinds().contains(Kind.HARDWARE);
    }

    /** A faint hint at a connector does not count, since a pad gives that too. */
    private static boolean hasAPartsFootprint(List<Claim> claims) {
        for (Claim claim : claims) {
            boolean faintConnector =
                    claim.weight() < FIRM_IN_A_FOOTPRINT && claim.kinds().contains(Kind.CONNECTOR);
            if (claim.cell().role() == Claim.Role.FOOTPRINT && !faintConnector) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Claim in(Claim.Cell cell) {
        String name = TableText.of(cell.text().substring(cell.text().indexOf(':') + 1));
        ClueTable.Hit hit = TABLE.longestAtStart(name);
        if (hit == null) {
            return null;
        }
        boolean ends = hit.end() == name.length()
                || (cell.role() == Claim.Role.FOOTPRINT && onlyDetailsFollow(name, hit.end()));
        return ends ? hit.claim(cell) : null;
    }

    /** A footprint's name may go on with sizes, but a test point with a loop is a part. */
    private static boolean onlyDetailsFollow(String name, int end) {
        return !Character.isLetter(name.charAt(end)) && !name.contains("KEYSTONE") && !name.contains("LOOP");
    }
}
