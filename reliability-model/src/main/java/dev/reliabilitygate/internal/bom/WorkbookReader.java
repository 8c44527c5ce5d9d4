package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads an xlsx workbook: the named sheet, or every sheet that has a BOM's header. */
final class WorkbookReader {
    private final BomFile bom;
    private long cells;

    WorkbookReader(BomFile bom) {
        this.bom = bom;
    }

    List<BomEntry> read() {
        TableReader table = new TableReader(bom);
        List<String> used = new ArrayList<>();
        for (Map.Entry<String, List<Row>> sheet : sheets().entrySet()) {
            if (table.add(sheet.getKey(), sheet.getValue()) && !Population.titlesUnfitted(sheet.getKey())) {
                used.add(Words.quote(sheet.getKey()));
            }
        }
        if (used.size() > 1) {
            bom.diagnostics()
                    .warn(
                            bom.at(),
                            "the sheets " + Words.some(used, 6)
                                    + " all list parts and are all counted; choose one with 'sheet'");
        }
        return table.entries();
    }

    private Map<String, List<Row>> sheets() {
        try {
            requireModestSize();
            try (ReadableWorkbook workbook = new ReadableWorkbook(bom.file().stream())) {
                List<Sheet> all = workbook.getSheets().toList();
                Map<String, List<Row>> sheets = new LinkedHashMap<>();
                for (Sheet sheet : all) {
                    if (bom.sheet() == null
                            || bom.sheet().equalsIgnoreCase(sheet.getName().strip())) {
                        sheets.put(sheet.getName(), rows(sheet));
                    }
                }
                if (sheets.isEmpty() && bom.sheet() != null) {
                    throw new Refusal(
                            bom.at(),
                            "the workbook has no sheet " + Words.quote(bom.sheet())
                                    + Words.suggest(
                                            bom.sheet(),
                                            all.stream().map(Sheet::getName).toList()));
                }
                return sheets;
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook by many kinds of unchecked exception.
            throw new Refusal(
                    bom.at(), bom.file().name() + " is damaged, or is no xlsx workbook; save it again as .xlsx or CSV");
        }
    }

    /** Unpacks everything once and counts, since the sizes that an archive declares can lie. */
    private void requireModestSize() throws IOException {
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(
                        new SeekableInMemoryByteChannel(bom.file().stream().readAllBytes()))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream stream = zip.getInputStream(entry)) {
                    for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
                        unpacked += read;
                        if (unpacked > Limits.UNPACKED_BYTES) {
                            throw new Refusal(
                                    bom.at(),
                                    bom.file().name() + " unpacks to more than the limit of "
                                            + Limits.UNPACKED_BYTES / Limits.MEGABYTE
                                            + " MB; save the BOM sheet as CSV");
                        }
                    }
                }
            }
        }
    }

    private List<Row> rows(Sheet sheet) throws IOException {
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
                            bom.at(),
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
