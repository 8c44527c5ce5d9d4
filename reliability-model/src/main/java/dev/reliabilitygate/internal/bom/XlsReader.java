package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an Excel 97 to 2003 workbook. No formula is evaluated: its stored result counts. */
final class XlsReader {
    private XlsReader() {}

    static List<Sheet> sheets(InputFile file, Cells cells) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try (HSSFWorkbook workbook = new HSSFWorkbook(file.stream(), false)) {
            for (var sheet : workbook) {
                List<Row> rows = new ArrayList<>();
                for (var row : sheet) {
                    cells.add(
                            rows,
                            row.getRowNum() + 1,
                            IntStream.range(0, row.getLastCellNum())
                                    .mapToObj(column -> text(row.getCell(column)))
                                    .toList());
                }
                sheets.add(new Sheet(sheet.getSheetName(), rows));
            }
        }
        return sheets;
    }

    private static String text(org.apache.poi.ss.usermodel.@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> cell.getStringCellValue();
            case NUMERIC -> Cells.of(cell.getNumericCellValue());
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR -> "#ERROR";
            default -> "";
        };
    }
}
