package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.results.DoseLine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The smallest margins on a logarithmic axis, over the three zones. */
public record DoseChart(LogAxis margin, double safeMargin, List<DoseLine> lines) {
    public static final int ROW = 20;

    private static final int MOST_LINES = 12;

    /** Null if no part has a margin. */
    public static @Nullable DoseChart of(List<DoseLine> doses) {
        List<DoseLine> lines = new ArrayList<>();
        for (DoseLine line : doses) {
            if (line.hasMargin() && lines.size() < MOST_LINES) {
                lines.add(line);
            }
        }
        if (lines.isEmpty()) {
            return null;
        }
        double safe = lines.get(0).safeMargin();
        return new DoseChart(
                LogAxis.over(
                        Math.max(1e-3, Math.min(0.5, lines.get(0).margin().orElseThrow())),
                        Math.min(
                                1e4,
                                Math.max(
                                        2 * safe,
                                        lines.get(lines.size() - 1).margin().orElseThrow())),
                        190,
                        500),
                safe,
                lines);
    }

    public int height() {
        return ROW * (lines.size() + 1);
    }
}
