package dev.reliabilitygate.internal.dose;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Picks the mission's table from a file in any format, and scales it to the mission's duration. */
final class CurveReader {
    /** Durations that differ by no more than this share are the same, as years of 365 and of 365.25 days are. */
    private static final double SAME_DURATION = 0.01;

    /** Secondary radiation can raise the dose behind a thicker shield, but not by this factor. */
    private static final double SUSPECT_RISE = 2;

    private static final Set<String> SILICON = Set.of("si", "silicon");

    private final InputFile file;
    private final DoseCurve.Use use;
    private final Diagnostics diagnostics;

    CurveReader(InputFile file, DoseCurve.Use use, Diagnostics diagnostics) {
        this.file = file;
        this.use = use;
        this.diagnostics = diagnostics;
    }

    DoseCurve read() {
        CurveTable table = choose(tables());
        double scale = use.mission().hours() / duration(table).hours();
        warnOfScaledSolarProtons(table, scale);
        warnOfAnotherTarget(table);
        NavigableMap<Double, Double> radByMillimetres = radByMillimetres(table, scale);
        Map<Double, String> lost = lostComponents(table);
        warnOfRises(radByMillimetres, lost.keySet(), table.at());
        return new DoseCurve(file.name(), file.name() + ", geometry " + geometryInWords(table), radByMillimetres, lost);
    }

    private List<CurveTable> tables() {
        String text = file.text();
        CurveFormat format = CurveFormat.ALL.stream()
                .filter(candidate -> candidate.recognises(text))
                .findFirst()
                .orElseThrow();
        return format.read(file, text, diagnostics);
    }

    private CurveTable choose(List<CurveTable> tables) {
        Geometry wanted = use.geometry() == null ? Geometry.SPHERE : use.geometry();
        List<CurveTable> fitting = tables.stream()
                .filter(table -> table.geometry() == null || table.geometry() == wanted)
                .toList();
        if (fitting.isEmpty()) {
            return ofAnotherGeometry(tables, wanted);
        }
        if (fitting.size() > 1) {
            throw new Refusal(
                    fitting.get(1).at(),
                    "the file has " + fitting.size()
                            + " curves for one geometry, and it is not clear which is the mission's; keep only that one");
        }
        return fitting.get(0);
    }

    /** A file's only table stands in for a sphere's, unless the spec names a geometry. */
    private CurveTable ofAnotherGeometry(List<CurveTable> tables, Geometry wanted) {
        CurveTable first = tables.get(0);
        String has = Words.key(requireNonNull(first.geometry()));
        if (use.geometry() != null || tables.size() > 1) {
            throw new Refusal(
                    use.at(),
                    "the file has no curve for the geometry " + Words.key(wanted) + "; write 'geometry: " + has
                            + "', or run the model again");
        }
        diagnostics.warn(
                use.at(),
                "the curve is for the geometry " + has + ", which gives less dose than a sphere; write 'geometry: "
                        + has + "' if that is meant");
        return first;
    }

    /** The time in which the table's dose builds up. */
    private Time duration(CurveTable table) {
        Time stated = table.duration();
        Time given = use.duration();
        if (stated == null || stated.hours() == 0) {
            if (given == null) {
                throw new Refusal(
                        use.at(),
                        "this file does not say in what time its dose builds up; add 'curve-duration', such as 'curve-duration: 1 y'");
            }
            return given;
        }
        if (given != null && isAnotherDuration(given.hours() / stated.hours())) {
            throw new Refusal(
                    use.at(),
                    "curve-duration is " + given + ", but the file says " + stated + "; remove curve-duration");
        }
        return stated;
    }

    private static boolean isAnotherDuration(double ratio) {
        return Math.abs(ratio - 1) > SAME_DURATION;
    }

    private void warnOfScaledSolarProtons(CurveTable table, double scale) {
        if (table.solarProtons() && isAnotherDuration(scale)) {
            diagnostics.warn(
                    use.at(),
                    "the dose in " + file.name() + " was scaled by " + Figures.of(scale)
                            + " to the mission's duration, but its solar protons do not grow in proportion to time; run the environment for the whole mission");
        }
    }

    private void warnOfAnotherTarget(CurveTable table) {
        if (table.target() != null && !SILICON.contains(Words.squash(table.target()))) {
            diagnostics.warn(
                    use.at(),
                    "the dose in " + file.name() + " is for " + Words.quote(table.target())
                            + ", not silicon, in which ratings are given");
        }
    }

    /** Of repeated depths, the higher dose counts. */
    private static NavigableMap<Double, Double> radByMillimetres(CurveTable table, double scale) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (CurveTable.Point point : table.points()) {
            // A zero has no logarithm, and says only that the model ran out of range.
            if (point.millimetres() > 0 && point.rad() > 0) {
                points.merge(Figures.decimal(point.millimetres()), Figures.decimal(point.rad() * scale), Math::max);
            }
        }
        if (points.isEmpty()) {
            throw new Refusal(
                    table.at(), "the curve has no row with a thickness and a dose above 0; the file may be cut off");
        }
        return points;
    }

    private static Map<Double, String> lostComponents(CurveTable table) {
        Map<Double, String> lost = new HashMap<>();
        for (CurveTable.Point point : table.points()) {
            if (!point.lost().isEmpty()) {
                lost.put(Figures.decimal(point.millimetres()), point.lost());
            }
        }
        return lost;
    }

    /** A depth that has lost a component is known to be too low, so the rise after it is no news. */
    private void warnOfRises(NavigableMap<Double, Double> radByMillimetres, Set<Double> lostAt, Location at) {
        radByMillimetres.forEach((millimetres, rad) -> {
            Map.Entry<Double, Double> thicker = radByMillimetres.higherEntry(millimetres);
            if (thicker != null && thicker.getValue() > SUSPECT_RISE * rad && !lostAt.contains(millimetres)) {
                diagnostics.warn(
                        at,
                        "the dose more than doubles from " + Figures.of(millimetres) + " to "
                                + Figures.of(thicker.getKey())
                                + " mm, although shielding lowers it; check the numbers and their decimal marks");
            }
        });
    }

    private String geometryInWords(CurveTable table) {
        if (table.geometry() != null) {
            return Words.key(table.geometry());
        }
        return use.geometry() == null ? "not stated" : Words.key(use.geometry()) + " by the spec";
    }
}
