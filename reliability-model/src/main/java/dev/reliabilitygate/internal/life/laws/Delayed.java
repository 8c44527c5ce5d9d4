package dev.reliabilitygate.internal.life.laws;

/**
 * A law that begins after a time without failures.
 *
 * @param blur the hours over which its onset is rounded off; 0 for a sharp one
 */
public record Delayed(Law law, double delay, double blur) implements Law {
    /** As a share of the delay. The figures move by about its square. */
    private static final double BLUR = 1e-4;

    /** A law that is smooth enough to integrate, and never better than this one. */
    public Delayed smoothed() {
        return new Delayed(law, delay, BLUR * delay);
    }

    private double age(double hours) {
        double late = hours - delay;
        return Math.max(0, late) + (blur == 0 ? 0 : blur * Math.log1p(Math.exp(-Math.abs(late) / blur)));
    }

    @Override
    public double hazard(double hours) {
        return law.hazard(age(hours));
    }

    @Override
    public double rate(double hours) {
        return hours <= delay ? 0 : law.rate(hours - delay);
    }

    @Override
    public double tailPower() {
        return law.tailPower();
    }
}
