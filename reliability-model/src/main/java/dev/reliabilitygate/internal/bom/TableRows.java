package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Row;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Gives each row of a sheet its role. A row is passed over in silence only if it cannot be a part; every other one is a part,
 * or is named in a warning.
 */
final class TableRows {
    private static final Pattern RULED = Pattern.compile("[-_=*+|:\\s]*");
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(grand |sub)?totals?\\b.*|sum|summe|gesamt.*|итого.*|всего.*|合计.*|合計.*");

    /** What a row is. */
    enum Role {
        PART,
        /** A ruled line, a total, or a labelled figure of a title block or a footer. */
        FURNITURE,
        /** Text on its own, such as a caption or a remark. */
        REMARK
    }

    private TableRows() {}

    /** Above the header nothing says what the cells are, so a row that has designators is only named. */
    static Role aboveTheHeader(Row row) {
        return row.filled() >= 2
                        && !row.cell(0).endsWith(":")
                        && row.cells().stream().anyMatch(Designators::isList)
                ? Role.REMARK
                : Role.FURNITURE;
    }

    static Role of(Header header, Row row, int partsAbove) {
        String designators = header.designators(row);
        boolean labelled = row.cell(0).endsWith(":") && row.filled() <= 2 && header.width() > 2;
        if (labelled) {
            return row.cells().stream().anyMatch(Designators::isList) ? Role.REMARK : Role.FURNITURE;
        }
        if (Designators.isUsual(designators)
                || (row.filled() > 1
                        && Arrays.stream(designators.split("[,;\\s]+")).anyMatch(Designators::isUsual))
                || Designators.isList(designators)) {
            return Role.PART;
        }
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.stream().allMatch(cell -> RULED.matcher(cell).matches())) {
            return Role.FURNITURE;
        }
        Fields fields = header.fields(row);
        String quantity = header.first(row, Column.QUANTITY);
        if (filled.get(0).endsWith(":") || TOTAL.matcher(filled.get(0)).matches()) {
            boolean figuresAlone = filled.stream()
                    .skip(1)
                    .allMatch(cell -> cell.endsWith(":")
                            || cell.chars().filter(Character::isLetter).count() <= 3);
            return figuresAlone
                    ? Role.FURNITURE
                    : filled.get(0).endsWith(":") || !Quantity.isOne(quantity) ? Role.REMARK : Role.PART;
        }
        if (designators.isEmpty() && fields.isEmpty() && quantity.equals(Integer.toString(partsAbove))) {
            return Role.FURNITURE;
        }
        boolean caption = filled.size() == 1 && (row.cells().size() == 1 || !header.has(Column.DESIGNATOR));
        return caption || (fields.isEmpty() && !Quantity.isOne(quantity)) ? Role.REMARK : Role.PART;
    }
}
