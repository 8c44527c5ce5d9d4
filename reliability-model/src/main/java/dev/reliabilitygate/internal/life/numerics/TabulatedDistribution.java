package dev.reliabilitygate.internal.life.numerics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A distribution function G, held as polynomials for ln G against ln t on panels that are fitted when first needed and
 * halved until they fit. With it each further spare costs one more table, where nested integrals would multiply the work.
 *
 * <p>G only rises, so no feature can hide between samples, as the peak of a density could. The density used in
 * {@link #integrate} is the polynomials' own; by parts, its errors amount to no more than those of G.
 */
public final class TabulatedDistribution {
    private static final double TOLERANCE = 1e-10;
    private static final double NEGLIGIBLE = 1e-28;
    /** Added to G, so that its logarithm stays finite. */
    private static final double FLOOR = 1e-36;

    private static final double NARROWEST = 1e-9;
    private static final int MOST_PANELS = 1500;
    /** ln t of the panel edge from which widths double in both directions. */
    private static final double CENTRE = 11;

    private static final double REACH = 672;
    /** Cell edges in ln(t - s), below ln(t / 2). */
    private static final double[] LATE_EDGES = {2, 5, 10, 19, 38};

    private final DoubleUnaryOperator exact;
    private final Map<Integer, Panel> roots = new HashMap<>();
    private int panels;

    public TabulatedDistribution(DoubleUnaryOperator exact) {
        this.exact = exact;
    }

    public double value(double hours) {
        double x = Math.log(hours);
        return x <= CENTRE - REACH ? exact.applyAsDouble(0) : panelAt(x).value(Math.min(x, CENTRE + REACH));
    }

    /** The integral of weight(s, t - s) dG(s) over [0, t], for a weight in [0, 1]. */
    public double integrate(double t, DoubleBinaryOperator weight) {
        double half = Math.log(t / 2);
        if (half <= CENTRE - REACH) {
            return value(t) * weight.applyAsDouble(0, t);
        }
        Quadrature sum = new Quadrature();
        addLateHalf(sum, t, weight);
        double atStart = weight.applyAsDouble(0, t);
        double x = half;
        while (true) {
            Panel panel = panelAt(x);
            double mass = panel.value(x);
            double s = Math.exp(x);
            double here = weight.applyAsDouble(s, t - s);
            double rest = mass * here;
            if (mass * Math.abs(here - atStart) <= 1e-14 * (sum.estimate() + rest) + NEGLIGIBLE / 1000) {
                return Math.max(0, rest + sum.result(TOLERANCE, TOLERANCE * rest + NEGLIGIBLE / 10));
            }
            if (x <= CENTRE - REACH) {
                throw Unsolvable.noConvergence();
            }
            sum.add(
                    u -> {
                        double start = Math.exp(u);
                        return panel.slope(u) * weight.applyAsDouble(start, t - start);
                    },
                    panel.from,
                    x);
            x = panel.from;
        }
    }

    /** From t/2 to t the variable is ln(t - s), in which a law with a shape below 1 is smooth. */
    private void addLateHalf(Quadrature sum, double t, DoubleBinaryOperator weight) {
        double half = Math.log(t / 2);
        double z = half - LATE_EDGES[LATE_EDGES.length - 1];
        double x = Math.log(t);
        while (z < half) {
            Panel panel = panelAt(x);
            boolean last = panel.from <= half;
            double end = last ? half : Math.min(half, Math.log(Math.max(0, t - Math.exp(panel.from))));
            DoubleUnaryOperator integrand = v -> {
                double run = Math.exp(v);
                double start = t - run;
                return panel.slope(Math.log(start)) * run / start * weight.applyAsDouble(start, run);
            };
            for (int i = LATE_EDGES.length - 1; i >= -1; i--) {
                double edge = i < 0 ? end : Math.min(end, half - LATE_EDGES[i]);
                if (edge > z) {
                    sum.add(integrand, z, edge);
                    z = edge;
                }
            }
            x = panel.from;
        }
    }

    /** The fitted panel with from &lt; x &lt;= to. */
    private Panel panelAt(double x) {
        double inner = 0;
        double outer = 2;
        int index = 0;
        boolean late = x > CENTRE;
        while (outer < REACH && (late ? x > CENTRE + outer : x <= CENTRE - outer)) {
            inner = outer;
            outer = Math.min(2 * outer, REACH);
            index++;
        }
        int key = late ? index : -1 - index;
        Panel panel = roots.get(key);
        if (panel == null) {
            panel = late ? new Panel(CENTRE + inner, CENTRE + outer) : new Panel(CENTRE - outer, CENTRE - inner);
            roots.put(key, panel);
        }
        while (!panel.fits) {
            panel = panel.halfAt(x);
        }
        return panel;
    }

    private final class Panel {
        final double from;
        final double to;
        final boolean fits;
        private final double[] logarithm;
        private final double[] derivative;
        private @Nullable Panel lower;
        private @Nullable Panel upper;

        Panel(double from, double to) {
            if (++panels > MOST_PANELS || to - from < NARROWEST) {
                throw Unsolvable.noConvergence();
            }
            this.from = from;
            this.to = to;
            double[] samples = Chebyshev.sample(x -> Math.log(exact.applyAsDouble(Math.exp(x)) + FLOOR), from, to);
            if (Math.exp(samples[0]) <= NEGLIGIBLE) {
                // Down here the samples are noise, and a straight line serves.
                double top = samples[0];
                double bottom = samples[Chebyshev.DEGREE];
                samples = Chebyshev.sample(share -> bottom + share * (top - bottom), 0, 1);
            }
            double misfit = Chebyshev.misfit(samples);
            // Near 1 it is the complement that matters, to a mean life with a long tail, so the fit is held tighter
            // there.
            boolean tight = samples[0] > -0.01 && to - from > 0.5;
            fits = misfit <= (tight ? TOLERANCE / 1000 : TOLERANCE)
                    || (misfit < 0.1 && misfit * Math.exp(samples[0]) <= NEGLIGIBLE);
            logarithm = Chebyshev.coefficients(samples);
            derivative = Chebyshev.derivative(logarithm);
        }

        Panel halfAt(double x) {
            double middle = (from + to) / 2;
            if (x <= middle) {
                if (lower == null) {
                    lower = new Panel(from, middle);
                }
                return lower;
            }
            if (upper == null) {
                upper = new Panel(middle, to);
            }
            return upper;
        }

        double value(double x) {
            double value = Math.exp(Chebyshev.value(logarithm, unit(x))) - FLOOR;
            return value < FLOOR ? 0 : Math.min(value, 1);
        }

        /** dG / d ln t. */
        double slope(double x) {
            double u = unit(x);
            return Math.exp(Chebyshev.value(logarithm, u)) * Chebyshev.value(derivative, u) * 2 / (to - from);
        }

        private double unit(double x) {
            return (2 * x - from - to) / (to - from);
        }
    }
}
