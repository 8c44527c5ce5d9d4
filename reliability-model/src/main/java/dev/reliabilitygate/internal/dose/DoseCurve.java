package dev.reliabilitygate.internal.dose;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** Mission dose against aluminium thickness, interpolated log-log and never extrapolated. */
public final class DoseCurve {
    /** Between thicknesses that are further apart than this ratio, an interpolated dose gets a warning. */
    private static final double WIDEST_GAP = 1.5;
    /** Thicknesses that differ only by a conversion of units are the same. */
    private static final double SAME = 1e-9;

    private final String file;
    private final String origin;
    private final NavigableMap<Double, Double> radByMillimetres;
    /** By thickness, the component of the dose that the file has lost there. */
    private final Map<Double, String> lost;

    /** What the spec says about a curve; {@code at} is where it names the file. */
    public record Use(
            Location at,
            Time mission,
            @Nullable Geometry geometry,
            @Nullable Time duration) {}

    DoseCurve(String file, String origin, NavigableMap<Double, Double> radByMillimetres, Map<Double, String> lost) {
        this.file = file;
        this.origin = origin;
        this.radByMillimetres = radByMillimetres;
        this.lost = lost;
    }

    public static DoseCurve read(InputFile file, Use use, Diagnostics diagnostics) {
        return new CurveReader(file, use, diagnostics).read();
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
