package dev.reliabilitygate.internal.life.numerics;

import org.apache.commons.math3.special.Beta;

/** The hazard of k-of-n identical members, summed from the fatal number of failures outwards. */
public final class BinomialTail {
    private static final int FEW = 30;

    private final long total;
    private final long fatal;
    /** C(total, fatal) for a few members, else its logarithm. */
    private final double choices;

    public BinomialTail(long total, long need) {
        this.total = total;
        this.fatal = total - need + 1;
        double product = 1;
        for (int i = 1; total <= FEW && i <= fatal; i++) {
            product = product * (total - fatal + i) / i;
        }
        choices = total <= FEW ? product : -Math.log(total + 1.0) - Beta.logBeta(fatal + 1.0, (double) need);
    }

    public double hazard(double member) {
        if (member == 0 || !Double.isFinite(member)) {
            return member;
        }
        double f = Hazards.failure(member);
        double r = member < 0.5 ? 1 - f : Math.exp(-member);
        if (total * f < fatal) {
            double failed = (total <= FEW ? fatalTerm(f, r) : Math.exp(logFatalTerm(f, member))) * upwards(f / r);
            if (failed < 0.6) {
                return Hazards.ofFailure(failed);
            }
        }
        double lastSafe = logFatalTerm(f, member) + Math.log(fatal / (total - fatal + 1.0)) - member - Math.log(f);
        return -lastSafe - Math.log(downwards(r / f));
    }

    private double fatalTerm(double f, double r) {
        double term = choices;
        for (int i = 0; i < total; i++) {
            term *= i < fatal ? f : r;
        }
        return term;
    }

    private double logFatalTerm(double f, double member) {
        double logFailure = f < 0.5 ? Math.log(f) : Math.log1p(-Math.exp(-member));
        return (total <= FEW ? Math.log(choices) : choices) + fatal * logFailure - (total - fatal) * member;
    }

    private double upwards(double odds) {
        double sum = 1;
        double term = 1;
        for (long j = fatal; j < total && term > 1e-17 * sum; j++) {
            term *= odds * (total - j) / (j + 1);
            sum += term;
        }
        return sum;
    }

    private double downwards(double odds) {
        double sum = 1;
        double term = 1;
        for (long j = fatal - 1; j > 0 && term > 1e-17 * sum; j--) {
            term *= odds * j / (total - j + 1);
            sum += term;
        }
        return sum;
    }
}
