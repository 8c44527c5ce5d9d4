package dev.reliabilitygate.maven.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Whole decades of a logarithmic axis, laid over a span of pixels. */
public record LogAxis(int lowest, int highest, int from, int to) {
    private static final int MOST_TICKS = 9;

    /** A labelled place on the axis. */
    public record Tick(int at, String label) {}

    static LogAxis over(double least, double most, int from, int to) {
        int lowest = (int) Math.floor(Math.log10(least));
        return new LogAxis(lowest, Math.max(lowest + 1, (int) Math.ceil(Math.log10(most))), from, to);
    }

    /** The pixel of a value, kept on the axis. */
    public int at(double value) {
        double along = (Math.log10(value) - lowest) / (highest - lowest);
        return (int) Math.round(from + (to - from) * Math.max(0, Math.min(1, along)));
    }

    /** A long axis skips decades, so that its labels do not touch. */
    public List<Tick> ticks() {
        int step = 1 + (highest - lowest) / MOST_TICKS;
        List<Tick> ticks = new ArrayList<>();
        for (int power = highest; power >= lowest; power -= step) {
            ticks.add(new Tick(at(Math.pow(10, power)), label(power)));
        }
        return ticks;
    }

    private static String label(int power) {
        return Math.abs(power) > 3
                ? "1e" + power
                : BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
    }
}
