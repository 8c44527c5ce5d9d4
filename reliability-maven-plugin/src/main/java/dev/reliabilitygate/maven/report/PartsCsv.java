package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.PartLine;
import dev.reliabilitygate.internal.results.Results;
import dev.reliabilitygate.internal.results.SpecResult;
import java.io.IOException;
import java.io.Writer;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** parts.csv: a row for each designator, and for each unit that is a part in itself. */
final class PartsCsv {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private PartsCsv() {}

    static void write(Results results, Writer out) throws IOException {
        // By this mark a spreadsheet knows UTF-8.
        out.write(
                "\uFEFFspec,unit,designator,value,footprint,mpn,status,model,fit,rating_rad,dose_rad,dose_margin,zone,assumptions,source\r\n");
        StringBuilder row = new StringBuilder();
        for (SpecResult spec : results.specs()) {
            for (PartLine line : spec.parts()) {
                String before = cells(spec.file(), line.unit());
                String after = figures(line);
                if (line.entries().isEmpty()) {
                    out.write(before + ",,,,," + after + "," + cells(line.at().fileAndLine()) + "\r\n");
                }
                PartLine.Marking fields = null;
                String described = "";
                for (PartLine.Entry entry : line.entries()) {
                    if (!entry.marking().equals(fields)) {
                        fields = entry.marking();
                        described = "," + cells(fields.value(), fields.footprint(), fields.mpn()) + "," + after;
                    }
                    row.setLength(0);
                    FORMAT.print(inert(entry.designator()), row.append(before), false);
                    FORMAT.print(inert(entry.at().fileAndLine()), row.append(described), false);
                    out.append(row.append("\r\n"));
                }
            }
        }
    }

    private static String figures(PartLine line) throws IOException {
        DoseLine dose = line.dose();
        String radiation = dose == null
                ? ",,,"
                : String.join(",", rad(dose.rating()), rad(dose.dose()), number(dose.margin()), dose.zone());
        return cells(line.status(), line.model()) + "," + number(line.fit()) + "," + radiation + ","
                + cells(line.assumptions());
    }

    private static String rad(@Nullable Dose dose) {
        return dose == null ? "" : number(dose.rad());
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : "";
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Figures.plain(Figures.round(value, 12, RoundingMode.HALF_EVEN)) : "";
    }

    private static String cells(String... texts) throws IOException {
        StringBuilder joined = new StringBuilder();
        for (String text : texts) {
            FORMAT.print(inert(text), joined, false);
        }
        return joined.substring(1);
    }

    /** A spreadsheet takes a cell that begins so for a formula; in some locales a cell also begins after a semicolon. */
    private static String inert(String text) {
        String line = Text.oneLine(text).strip();
        line = line.indexOf(';') < 0 ? line : line.replaceAll(";(?=[ \"]*[-=+@])", ";'");
        return !line.isEmpty() && "=+-@".indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
    }
}
