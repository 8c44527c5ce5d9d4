package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Hazards;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The most that a group's switch can cost if all its members run from the start, and however their failures are tied. */
final class Changeovers extends Block {
    private final int spares;
    private final Probability changeover;

    Changeovers(List<Copies> members, int spares, Probability changeover) {
        super(members);
        this.spares = spares;
        this.changeover = changeover;
    }

    /** One changeover for each failure that is expected; by Jensen's inequality the true count costs no more. */
    @Override
    double evaluate(double wait, double run) {
        double failures = 0;
        for (Copies copies : members) {
            failures += copies.count() * Hazards.failure(copies.block().hazard(wait + run));
        }
        return changeover.hazard() * Math.min(spares, failures);
    }

    /** For independent members: H of the hot group, with one changeover for each failure that it survives. */
    static double charged(
            List<Copies> members, double hot, ToDoubleFunction<Block> hazard, int spares, Probability changeover) {
        if (changeover.complement() == 0 || Double.isInfinite(hot)) {
            return hot;
        }
        double[] chances = new double[spares + 1];
        chances[0] = 1;
        for (Copies copies : members) {
            double[] more = failing(copies.count(), hazard.applyAsDouble(copies.block()), spares);
            for (int total = spares; total >= 0; total--) {
                double sum = 0;
                for (int here = 0; here <= total && here < more.length; here++) {
                    sum += more[here] * chances[total - here];
                }
                chances[total] = sum;
            }
        }
        double survives = Arrays.stream(chances).sum();
        double switchFails = IntStream.rangeClosed(1, spares)
                .mapToDouble(count -> chances[count] * Hazards.failure(count * changeover.hazard()))
                .sum();
        return hot
                + Math.min(
                        spares * changeover.hazard(),
                        survives > 1e-290 ? Hazards.ofFailure(switchFails / survives) : Double.POSITIVE_INFINITY);
    }

    /** The binomial probabilities of 0 to {@code most} failures. */
    private static double[] failing(double count, double hazard, int most) {
        double[] chances = new double[(int) Math.min(count, most) + 1];
        double logChoices = 0;
        for (int failed = 0; failed < chances.length; failed++) {
            chances[failed] = Math.exp(logChoices
                    + (failed == 0 ? 0 : failed * Math.log(Hazards.failure(hazard)))
                    - (failed == count ? 0 : (count - failed) * hazard));
            logChoices += Math.log((count - failed) / (failed + 1));
        }
        return chances;
    }

    @Override
    Block with(List<Copies> replaced) {
        return new Changeovers(replaced, spares, changeover);
    }

    @Override
    Traits describe() {
        return Traits.of(members, 1).withTail(0);
    }
}
