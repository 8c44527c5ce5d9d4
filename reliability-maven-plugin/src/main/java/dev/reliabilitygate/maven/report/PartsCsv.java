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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** parts.csv: a row for each designator, and for each unit that is a part in itself. Columns may be added at the end, never moved. */
final class PartsCsv {
    private static final String HEADER =
            "spec,unit,designator,value,footprint,mpn,status,model,fit,rating_rad,dose_rad,dose_margin,zone,assumptions,source,kind,type,voltage,stress,block,evidence,stated_source,load,applied,rated,share,load_origin,junction,junction_origin,endurance,overstress";

    private static final Pattern AFTER_SEMICOLON = Pattern.compile(";(?=[ \"]*[-=+@])");

    /** Most texts and figures stand in many rows. */
    private final Map<Object, String> written = new HashMap<>();

    private final StringBuilder row = new StringBuilder();

    private PartsCsv() {}

    static void write(Results results, Writer out) throws IOException {
        // By this mark a spreadsheet knows UTF-8.
        out.write("\uFEFF" + HEADER + "\r\n");
        PartsCsv csv = new PartsCsv();
        for (SpecResult spec : results.specs()) {
            for (PartLine line : spec.parts()) {
                csv.write(spec, line, out);
            }
        }
    }

    /** Like parts differ only in their designators and places, so the other cells are worded once. */
    private void write(SpecResult spec, PartLine line, Writer out) throws IOException {
        PartLine.Rating rating = line.rating();
        DoseLine dose = line.dose();
        String opening = common(spec.file()).common(line.unit()).take().substring(1);
        common(line.status()).common(line.model()).number(rating.fit());
        if (dose == null) {
            row.append(",,,,");
        } else {
            rad(dose.rating()).rad(dose.dose()).number(dose.margin()).common(dose.zone());
        }
        String figures = common(rating.assumptions()).take();
        common(rating.kind())
                .common(rating.type())
                .number(rating.voltage())
                .number(rating.stress())
                .common(line.block())
                .text(rating.evidence())
                .common(rating.source());
        rating.heaviest()
                .ifPresentOrElse(
                        load -> common(load.quantity())
                                .number(load.applied())
                                .number(load.rated())
                                .number(load.share())
                                .common(load.origin().toString()),
                        () -> row.append(",,,,,"));
        rating.junction()
                .ifPresentOrElse(
                        load -> number(load.applied()).common(load.origin().toString()), () -> row.append(",,"));
        String closing = number(rating.endurance()).common(rating.overstress()).take();
        for (PartLine.Entry entry : line.entries().isEmpty()
                ? List.of(new PartLine.Entry("", PartLine.Marking.NONE, line.at()))
                : line.entries()) {
            row.append(opening);
            text(entry.designator())
                    .text(entry.marking().value())
                    .common(entry.marking().footprint())
                    .text(entry.marking().mpn());
            row.append(figures);
            text(entry.at().fileAndLine());
            row.append(closing).append("\r\n");
            out.write(take());
        }
    }

    /** The cells so far, each after a comma. */
    private String take() {
        String cells = row.toString();
        row.setLength(0);
        return cells;
    }

    private PartsCsv text(String text) {
        row.append(',').append(cell(text));
        return this;
    }

    private PartsCsv common(String text) {
        row.append(',').append(written.computeIfAbsent(text, key -> cell(text)));
        return this;
    }

    private PartsCsv rad(@Nullable Dose dose) {
        return number(dose == null ? OptionalDouble.empty() : OptionalDouble.of(dose.rad()));
    }

    private PartsCsv number(OptionalDouble figure) {
        double value = figure.orElse(Double.POSITIVE_INFINITY);
        row.append(',')
                .append(
                        Double.isFinite(value)
                                ? written.computeIfAbsent(
                                        value, key -> Figures.plain(Figures.round(value, 12, RoundingMode.HALF_EVEN)))
                                : "");
        return this;
    }

    /** A spreadsheet takes a cell that begins with = + - or @ for a formula; in some locales a cell also begins after a semicolon. */
    private static String cell(String text) {
        String line = Text.oneLine(text).strip();
        line = !hasFormulaAfterSemicolon(line)
                ? line
                : AFTER_SEMICOLON.matcher(line).replaceAll(";'");
        line = !line.isEmpty() && "=+-@".indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
        return line.indexOf(',') < 0 && line.indexOf('"') < 0 ? line : '"' + line.replace("\"", "\"\"") + '"';
    }

    /** A quick look before the pattern, since most evidence has a semicolon. */
    private static boolean hasFormulaAfterSemicolon(String line) {
        for (int at = line.indexOf(';'); at >= 0; at = line.indexOf(';', at + 1)) {
            int next = at + 1;
            while (next < line.length() && (line.charAt(next) == ' ' || line.charAt(next) == '"')) {
                next++;
            }
            if (next < line.length() && "=+-@".indexOf(line.charAt(next)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
