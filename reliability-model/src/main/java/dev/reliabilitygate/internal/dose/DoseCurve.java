package dev.reliabilitygate.internal.dose;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Mission dose against aluminium thickness, interpolated log-log and never extrapolated. */
public final class DoseCurve {
    private static final double WIDEST_GAP = 1.5;
    /** Thicknesses that differ only by a conversion of units are the same. */
    private static final double SAME = 1e-9;

    private final String file;
    private final Map<Double, String> lost;
    private final NavigableMap<Double, Double> radByMillimetres;

    /** What the spec says about a curve; {@code at} is where it names the file. */
    public record Use(
            Location at,
            Time mission,
            @Nullable Geometry geometry,
            @Nullable Time duration) {}

    private final String origin;

    private DoseCurve(
            String file, String origin, NavigableMap<Double, Double> radByMillimetres, Map<Double, String> lost) {
        this.lost = lost;
        this.origin = origin;
        this.file = file;
        this.radByMillimetres = radByMillimetres;
    }

    public static DoseCurve read(InputFile file, Use use, Diagnostics diagnostics) {
        String text = file.text();
        CurveFormat format = CurveFormat.ALL.stream()
                .filter(candidate -> candidate.recognises(text))
                .findFirst()
                .orElseThrow();
        CurveTable table = choose(format.read(file, text, diagnostics), use, diagnostics);
        double scale = use.mission().hours() / duration(table, use).hours();
        if (table.solarProtons() && Math.abs(scale - 1) > 0.01) {
            diagnostics.warn(
                    use.at(),
                    "the dose in " + file.name() + " was scaled by " + Figures.of(scale)
                            + " to the mission's duration, but its solar protons do not grow in proportion to time; run the environment for the whole mission");
        }
        if (table.target() != null && !Set.of("si", "silicon").contains(Words.squash(table.target()))) {
            diagnostics.warn(
                    use.at(),
                    "the dose in " + file.name() + " is for " + Words.quote(table.target())
                            + ", not silicon, in which ratings are given");
        }
        NavigableMap<Double, Double> points = new TreeMap<>();
        Map<Double, String> lost = new HashMap<>();
        for (CurveTable.Point point : table.points()) {
            if (!point.lost().isEmpty()) {
                lost.put(Figures.decimal(point.millimetres()), point.lost());
            }
            // A zero has no logarithm, and says only that the model ran out of range.
            if (point.millimetres() > 0 && point.rad() > 0) {
                points.merge(Figures.decimal(point.millimetres()), Figures.decimal(point.rad() * scale), Math::max);
            }
        }
        if (points.isEmpty()) {
            throw new Refusal(
                    table.at(), "the curve has no row with a thickness and a dose above 0; the file may be cut off");
        }
        points.forEach((millimetres, rad) -> {
            Map.Entry<Double, Double> thicker = points.higherEntry(millimetres);
            if (thicker != null && thicker.getValue() > 2 * rad && !lost.containsKey(millimetres)) {
                diagnostics.warn(
                        table.at(),
                        "the dose more than doubles from " + Figures.of(millimetres) + " to "
                                + Figures.of(thicker.getKey())
                                + " mm, although shielding lowers it; check the numbers and their decimal marks");
            }
        });
        return new DoseCurve(
                file.name(),
                file.name() + ", geometry "
                        + (table.geometry() != null
                                ? Words.key(table.geometry())
                                : use.geometry() != null ? Words.key(use.geometry()) + " by the spec" : "not stated"),
                points,
                lost);
    }

    private static CurveTable choose(List<CurveTable> tables, Use use, Diagnostics diagnostics) {
        Geometry wanted = use.geometry() == null ? Geometry.SPHERE : use.geometry();
        List<CurveTable> fitting = tables.stream()
                .filter(table -> table.geometry() == null || table.geometry() == wanted)
                .toList();
        if (fitting.isEmpty()) {
            String has = Words.key(requireNonNull(tables.get(0).geometry()));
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
            return tables.get(0);
        }
        if (fitting.size() > 1) {
            throw new Refusal(
                    fitting.get(1).at(),
                    "the file has " + fitting.size()
                            + " curves for one geometry, and it is not clear which is the mission's; keep only that one");
        }
        return fitting.get(0);
    }

    private static Time duration(CurveTable table, Use use) {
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
        if (given != null && Math.abs(given.hours() / stated.hours() - 1) > 0.01) {
            throw new Refusal(
                    use.at(),
                    "curve-duration is " + given + ", but the file says " + stated + "; remove curve-duration");
        }
        return stated;
    }

    public double thickest() {
        return radByMillimetres.lastKey();
    }

    /** The greatest thickness up to which the curve is sound from this one on. */
    public double soundFrom(double millimetres) {
        double last = millimetres;
        for (double depth : radByMillimetres.tailMap(millimetres, true).keySet()) {
            if (lost.containsKey(depth)) {
                break;
            }
            last = depth;
        }
        return last;
    }

    /** Refuses a thickness outside the curve, and warns where the curve is coarse. */
    public void check(Shielding shielding, Diagnostics diagnostics) {
        double millimetres = snapped(shielding.millimetres());
        Double below = radByMillimetres.floorKey(millimetres);
        Double above = radByMillimetres.ceilingKey(millimetres);
        if (below == null || above == null) {
            throw new Refusal(
                    shielding.at(),
                    "the shielding of " + shielding.text() + " is outside the curve in " + file + ", which runs from "
                            + Figures.of(radByMillimetres.firstKey()) + " to " + Figures.of(thickest())
                            + " mm; doses are never extrapolated, so run the model for this thickness");
        }
        String component = lost.getOrDefault(below, lost.get(above));
        if (component != null) {
            throw new Refusal(
                    shielding.at(),
                    "near " + shielding.text() + " the sphere's table in " + file + " has lost the " + component
                            + " that its semi-infinite table shows; run SHIELDOSE-2 with more and closer depths around this one");
        }
        if (above > WIDEST_GAP * below * (1 + SAME)) {
            diagnostics.warn(
                    shielding.at(),
                    "the dose at " + shielding.text() + " is interpolated between " + Figures.of(below) + " and "
                            + Figures.of(above) + " mm, which are over 1.5 times apart; add thicknesses to " + file);
        }
    }

    /** The mission's dose behind a thickness within the curve. */
    public Dose behind(double thickness) {
        double millimetres = snapped(thickness);
        Map.Entry<Double, Double> below = requireNonNull(radByMillimetres.floorEntry(millimetres));
        Map.Entry<Double, Double> above = requireNonNull(radByMillimetres.ceilingEntry(millimetres));
        if (below.equals(above)) {
            return new Dose(below.getValue());
        }
        double along = Math.log(millimetres / below.getKey()) / Math.log(above.getKey() / below.getKey());
        return new Dose(below.getValue() * Math.pow(above.getValue() / below.getValue(), along));
    }

    private double snapped(double millimetres) {
        Double near = radByMillimetres.ceilingKey(millimetres * (1 - SAME));
        return near != null && near <= millimetres * (1 + SAME) ? near : millimetres;
    }

    /** The file and its geometry, in words. */
    public String origin() {
        return origin;
    }
}
