package dev.reliabilitygate.internal.life.structures;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parts of constant rate in series, merged into one. */
final class Constant extends Block {
    static final Constant PERFECT = new Constant(new Rates(0, 0, 0, 0, 0, null));
    static final Constant DEAD = new Constant(new Rates(0, 0, 0, Double.POSITIVE_INFINITY, 0, null));

    final Rates rates;

    /**
     * Rates per hour. {@code paced} becomes {@code waiting} in a spare; of {@code unpaced} that is not known; and
     * {@code powered} stops. {@code idle} is what a duty takes off the full rate, to which paces apply.
     */
    record Rates(
            double paced,
            double waiting,
            double unpaced,
            double powered,
            double idle,
            @Nullable String unpacedName) {
        double running() {
            return paced + unpaced + powered;
        }

        double full() {
            return running() + idle;
        }

        Rates plus(Rates other, double count) {
            return new Rates(
                    paced + count * other.paced,
                    waiting + count * other.waiting,
                    unpaced + count * other.unpaced,
                    powered + count * other.powered,
                    idle + count * other.idle,
                    unpacedName == null ? other.unpacedName : unpacedName);
        }
    }

    private Constant(Rates rates) {
        super(List.of());
        this.rates = rates;
    }

    static Constant of(Rates rates) {
        if (rates.running() == 0 && rates.waiting() == 0) {
            return PERFECT;
        }
        return Double.isInfinite(rates.running()) ? DEAD : new Constant(rates);
    }

    Constant atPace(double pace, boolean everywhere) {
        double total = rates.paced + rates.unpaced;
        return of(new Rates(
                total,
                everywhere ? pace * (total + rates.idle) : rates.waiting + pace * rates.unpaced,
                0,
                rates.powered,
                rates.idle,
                null));
    }

    @Override
    double evaluate(double wait, double run) {
        return equals(DEAD) ? Double.POSITIVE_INFINITY : rates.waiting * wait + rates.running() * run;
    }

    @Override
    public double rate(double hours) {
        return rates.running();
    }

    @Override
    Block with(List<Copies> replaced) {
        return this;
    }

    @Override
    Object parameters() {
        return rates;
    }

    @Override
    Traits describe() {
        return Traits.ofPart(
                rates.running() == 0 ? 0 : Double.POSITIVE_INFINITY,
                rates.waiting == 0 ? 0 : rates.waiting / rates.running(),
                rates.unpacedName);
    }
}
