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

    /** The corner of the forbidden region above and to the left. */
    public record Mark(int x, int y, String label) {}

    private record Limit(double hours, double unreliability, String label) {}

    /** Null if the unit never fails in the span shown. */
    public static @Nullable LifeChart of(List<UnitResult.Point> curve, List<Check> checks) {
        List<Limit> limits = new ArrayList<>();
        for (Check check : checks) {
            Required requirement = check.requirement();
            Time time = requirement.kind() == Metric.LIFE ? new Time(requirement.limit()) : requirement.time();
            if (time != null) {
                limits.add(new Limit(time.hours(), requirement.probability().complement(), requirement.title()));
            }
        }
        double least = 1;
        double most = 0;
        for (UnitResult.Point point : curve) {
            least = point.unreliability() > 0 ? Math.min(least, point.unreliability()) : least;
            most = Math.max(most, point.unreliability());
        }
        if (!(most > 1e-290)) {
            return null;
        }
        least = Math.max(least, most / Math.pow(10, MOST_DECADES));
        for (Limit limit : limits) {
            least = Math.min(least, limit.unreliability() / 2);
            most = Math.max(most, Math.min(1, limit.unreliability() * 2));
        }
        LogAxis x =
                LogAxis.over(curve.get(0).hours(), curve.get(curve.size() - 1).hours(), 60, 500);
        LogAxis y = LogAxis.over(least, most, 240, 10);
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
}
