package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One dose-depth table as a file has it.
 *
 * @param duration the time in which the dose builds up, if the file says
 * @param target the material in which the dose is taken, if the file says
 */
record CurveTable(
        Location at,
        List<Point> points,
        @Nullable Geometry geometry,
        @Nullable Time duration,
        @Nullable String target,
        boolean solarProtons) {
    /** {@code lost} names a component that the file has lost at this depth; empty if none. */
    record Point(double millimetres, double rad, String lost) {
        Point(double millimetres, double rad) {
            this(millimetres, rad, "");
        }
    }
}
