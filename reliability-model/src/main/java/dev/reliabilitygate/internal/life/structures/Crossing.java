package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.quantity.Figures;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the last time at which a cumulative hazard is within a target. It takes secant steps on ln H against ln t, which is nearly
 * straight for every law, and keeps them inside a bracket.
 */
final class Crossing {
    /** No search goes beyond these, in hours. */
    static final double EARLIEST = 1e-30;

    static final double LATEST = 1e30;

    private static final double TOLERANCE = 1e-13;

    /** Until both ends of the bracket are known, a step in ln t is no longer than a stride, which grows with each probe. */
    private static final double FIRST_STRIDE = 3;

    private static final double STRIDE_GROWTH = 1.5;
    private static final double LONGEST_BLIND_STRIDE = 100;

    private final DoubleUnaryOperator hazard;
    private final double target;
    private double below = 0;
    private double above = Double.POSITIVE_INFINITY;
    private double lastT = Double.NaN;
    private double lastY = Double.NaN;
    private double lastStep = Double.POSITIVE_INFINITY;
    private double stepBefore = Double.POSITIVE_INFINITY;

    private Crossing(DoubleUnaryOperator hazard, double target) {
        this.hazard = hazard;
        this.target = target;
    }

    static double of(DoubleUnaryOperator hazard, double target, double guess) {
        return new Crossing(hazard, target).searchFrom(guess);
    }

    private double searchFrom(double guess) {
        double t = withinReach(guess);
        for (double stride = FIRST_STRIDE; ; stride *= STRIDE_GROWTH) {
            double h = probe(t);
            if (below >= LATEST || above <= EARLIEST || above - below <= TOLERANCE * below) {
                return onRoundFigure();
            }
            double y = Math.log(h / target);
            int direction = h <= target ? 1 : -1;
            double step = secantStep(t, y, direction);
            boolean bracketed = below > 0 && Double.isFinite(above);
            double next = bracketed ? inBracket(t, step) : outwards(t, step, stride, direction);
            stepBefore = lastStep;
            lastStep = Math.abs(Math.log(next / t));
            lastT = t;
            lastY = y;
            t = withinReach(next);
        }
    }

    private static double withinReach(double hours) {
        return Math.max(EARLIEST, Math.min(hours, LATEST));
    }

    /** H at this time, which becomes one end of the bracket. */
    private double probe(double t) {
        double h = hazard.applyAsDouble(t);
        if (Double.isNaN(h)) {
            throw Unsolvable.noConvergence();
        }
        if (h <= target) {
            below = t;
        } else {
            above = t;
        }
        return h;
    }

    /** In ln t; not a number where H is flat or jumps. It is never too short to close the bracket. */
    private double secantStep(double t, double y, int direction) {
        double slope = Double.isNaN(lastT) ? 1 : (y - lastY) / Math.log(t / lastT);
        double step = slope > 0 && Double.isFinite(slope) ? -y / slope : Double.NaN;
        return Math.abs(step) < TOLERANCE / 2 ? direction * TOLERANCE / 2 : step;
    }

    /** Halves the bracket if the step leaves it, or if the steps no longer shrink. */
    private double inBracket(double t, double step) {
        double next = t * Math.exp(step);
        boolean stalls = Math.abs(step) > stepBefore / 2;
        return isInside(next) && !stalls ? next : Math.sqrt(below * above);
    }

    /** Takes a whole stride towards the open end if the step is of no use. */
    private double outwards(double t, double step, double stride, int direction) {
        double next = t * Math.exp(Math.max(-stride, Math.min(step, stride)));
        return isInside(next) ? next : t * Math.exp(direction * Math.min(stride, LONGEST_BLIND_STRIDE));
    }

    private boolean isInside(double t) {
        return t > below && t < above;
    }

    /** Where R drops in a step at a round time, that time is the answer, and not the last probe before it. */
    private double onRoundFigure() {
        double round = Figures.round(below, 10, RoundingMode.HALF_EVEN);
        return round > below && round - below <= TOLERANCE * below && hazard.applyAsDouble(round) <= target
                ? round
                : below;
    }
}
