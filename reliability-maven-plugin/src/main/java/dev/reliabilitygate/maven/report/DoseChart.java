package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.results.DoseLine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The smallest margins on a logarithmic axis, over the three zones. */
public record DoseChart(LogAxis margin, double safeMargin, List<DoseLine> lines) {
    public static final int ROW = 20;

    private static final int MOST_LINES = 12;
    private static final double LOWEST_MARGIN = 1e-3;
    private static final double HIGHEST_MARGIN = 1e4;
    private static final int LEFT = 190;
    private static final int RIGHT = 500;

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
        double smallest = lines.get(0).margin().orElseThrow();
        double largest = lines.get(lines.size() - 1).margin().orElseThrow();
        // The axis reaches a factor of two into the failed zone and into the safe one, so that all three show.
        double from = Math.max(LOWEST_MARGIN, Math.min(0.5, smallest));
        double to = Math.min(HIGHEST_MARGIN, Math.max(2 * safe, largest));
        return new DoseChart(LogAxis.over(from, to, LEFT, RIGHT), safe, lines);
    }

    public int height() {
        return ROW * (lines.size() + 1);
    }
}
