package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Required;
import dev.reliabilitygate.internal.results.UnitResult;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Unreliability against time on logarithmic axes, with a mark for each requirement that the curve must pass under. */
public record LifeChart(LogAxis time, LogAxis unreliability, String points, List<Mark> marks) {
    private static final int MOST_DECADES = 14;

    /** Below this, the lowest decade of the axis would not fit into a double. */
    private static final double NEGLIGIBLE = 1e-290;

    private static final int LEFT = 60;
    private static final int RIGHT = 500;
    private static final int TOP = 10;
    private static final int BOTTOM = 240;

    /** The corner of the forbidden region above and to the left. */
    public record Mark(int x, int y, String label) {}

    private record Limit(double hours, double unreliability, String label) {}

    /** Null if the unit never fails in the span shown. */
    public static @Nullable LifeChart of(List<UnitResult.Point> curve, List<Check> checks) {
        List<Limit> limits = limits(checks);
        LogAxis y = unreliabilityAxis(curve, limits);
        if (y == null) {
            return null;
        }
        LogAxis x =
                LogAxis.over(curve.get(0).hours(), curve.get(curve.size() - 1).hours(), LEFT, RIGHT);
        StringJoiner points = new StringJoiner(" ");
        for (UnitResult.Point point : curve) {
            points.add(x.at(point.hours()) + "," + y.at(point.unreliability()));
        }
        List<Mark> marks = new ArrayList<>();
        for (Limit limit : limits) {
            marks.add(new Mark(x.at(limit.hours()), y.at(limit.unreliability()), limit.label()));
        }
        return new LifeChart(x, y, points.toString(), marks);
    }

    private static List<Limit> limits(List<Check> checks) {
        List<Limit> limits = new ArrayList<>();
        for (Check check : checks) {
            Required requirement = check.requirement();
            Time time = requirement.kind() == Metric.LIFE ? new Time(requirement.limit()) : requirement.time();
            if (time != null) {
                limits.add(new Limit(time.hours(), requirement.probability().complement(), requirement.title()));
            }
        }
        return limits;
    }

    /** Spans the curve, and each limit with a factor of two to spare. Null if the curve never leaves zero. */
    private static @Nullable LogAxis unreliabilityAxis(List<UnitResult.Point> curve, List<Limit> limits) {
        double least = 1;
        double most = 0;
        for (UnitResult.Point point : curve) {
            if (point.unreliability() > 0) {
                least = Math.min(least, point.unreliability());
                most = Math.max(most, point.unreliability());
            }
        }
        if (most <= NEGLIGIBLE) {
            return null;
        }
        least = Math.max(least, most / Math.pow(10, MOST_DECADES));
        for (Limit limit : limits) {
            least = Math.min(least, limit.unreliability() / 2);
            most = Math.max(most, Math.min(1, limit.unreliability() * 2));
        }
        return LogAxis.over(least, most, BOTTOM, TOP);
    }
}
