package dev.reliabilitygate.internal.bom;

import com.github.miachm.sods.SpreadSheet;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an OpenDocument workbook. */
final class OdsReader {
    private OdsReader() {}

    static List<Sheet> sheets(InputFile file, Cells cells) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        for (var sheet : new SpreadSheet(file.stream()).getSheets()) {
            List<Row> rows = new ArrayList<>();
            int width = Math.min(sheet.getMaxColumns(), Limits.COLUMNS + 1);
            for (int row = 0; row < sheet.getMaxRows() && width > 0; row++) {
                cells.add(
                        rows,
                        row + 1,
                        Arrays.stream(sheet.getRange(row, 0, 1, width).getValues()[0])
                                .map(OdsReader::text)
                                .toList());
            }
            sheets.add(new Sheet(Objects.toString(sheet.getName(), ""), rows));
        }
        return sheets;
    }

    private static String text(@Nullable Object value) {
        return value instanceof Double number ? Cells.of(number) : Objects.toString(value, "");
    }
}
