package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Reads the sheets of an xlsx workbook. */
final class XlsxReader {
    private XlsxReader() {}

    static List<Sheet> sheets(InputFile file, Cells cells) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.stream())) {
            for (var sheet : workbook.getSheets().toList()) {
                List<Row> rows = new ArrayList<>();
                try (var stream = sheet.openStream()) {
                    stream.forEach(row -> cells.add(
                            rows,
                            row.getRowNum(),
                            row.stream()
                                    .map(cell -> cell == null || cell.getType() == CellType.EMPTY ? "" : cell.getText())
                                    .toList()));
                }
                sheets.add(new Sheet(sheet.getName(), rows));
            }
        }
        return sheets;
    }
}
