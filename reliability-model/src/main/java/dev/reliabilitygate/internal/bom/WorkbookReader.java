package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an xlsx workbook. */
final class WorkbookReader {
    private final InputFile file;
    private final Location at;
    private long cells;

    WorkbookReader(InputFile file, Location at) {
        this.file = file;
        this.at = at;
    }

    List<Sheet> sheets() {
        try {
            requireModestSize();
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.stream())) {
                List<Sheet> sheets = new ArrayList<>();
                for (org.dhatim.fastexcel.reader.Sheet sheet :
                        workbook.getSheets().toList()) {
                    sheets.add(new Sheet(sheet.getName(), rows(sheet)));
                }
                return sheets;
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook by many kinds of unchecked exception.
            throw new Refusal(at, file.name() + " is damaged, or is no xlsx workbook; save it again as .xlsx or CSV");
        }
    }

    /** Unpacks everything once and counts, since the sizes that an archive declares can lie. */
    private void requireModestSize() throws IOException {
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(
                        new SeekableInMemoryByteChannel(file.stream().readAllBytes()))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream stream = zip.getInputStream(entry)) {
                    for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
                        unpacked += read;
                        if (unpacked > Limits.UNPACKED_BYTES) {
                            throw new Refusal(
                                    at,
                                    file.name() + " unpacks to more than the limit of "
                                            + Limits.UNPACKED_BYTES / Limits.MEGABYTE
                                            + " MB; save the BOM sheet as CSV");
                        }
                    }
                }
            }
        }
    }

    private List<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(source -> {
                List<String> texts = new ArrayList<>();
                source.forEach(cell -> texts.add(text(cell)));
                while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
                    texts.remove(texts.size() - 1);
                }
                cells += texts.size();
                if (cells > Limits.CELLS || texts.size() > Limits.COLUMNS || rows.size() > Limits.ROWS) {
                    throw new Refusal(
                            at,
                            "the workbook passes the limit of " + Limits.ROWS + " rows, " + Limits.COLUMNS
                                    + " columns or " + Limits.CELLS + " cells; split it");
                }
                if (!texts.isEmpty()) {
                    rows.add(new Row(source.getRowNum(), List.copyOf(texts)));
                }
            });
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        return cell == null || cell.getType() == CellType.EMPTY ? "" : DelimitedText.clean(cell.getText());
    }
}
