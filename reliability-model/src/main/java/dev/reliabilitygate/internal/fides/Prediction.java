package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.quantity.Rate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A part's FIDES rate, with all that a reviewer needs to redo it.
 *
 * @param standby the rate under the same profile with the power off
 */
public record Prediction(
        FidesPart part,
        Family family,
        Rate nominal,
        Rate worstCase,
        Rate standby,
        List<Share> phases,
        List<Factor> factors,
        List<Assumption> assumptions,
        Set<Dispute> disputes) {
    /** What one phase adds to the nominal rate, in FIT by stress, after the overstress factor {@code induced}. */
    public record Share(Profile.Terms terms, double induced, Map<Stress, Double> fit) {
        public double total() {
            double total = 0;
            for (double share : fit.values()) {
                total += share;
            }
            return total;
        }
    }

    public boolean uses(Key key) {
        for (Factor factor : factors) {
            if (factor.name().equals(key.toString())) {
                return true;
            }
        }
        return false;
    }

    /** Family, type and package in a few words. */
    public String model() {
        StringJoiner words = new StringJoiner(" ").add(family.toString());
        for (Key key : List.of(Key.TYPE, Key.DIELECTRIC, Key.PACKAGE, Key.PINS)) {
            for (Factor factor : factors) {
                if (factor.name().equals(key.toString())) {
                    words.add(key == Key.PINS ? factor.value() + " pins" : factor.value());
                    break;
                }
            }
        }
        return words.toString();
    }

    /** The FIT that would go if the assumption turned out at its kindest; all of it where no kinder value is known. */
    public double atStake(Assumption assumption) {
        String kindest = Assumed.favourable(family.toString(), assumption.key());
        if (kindest.isEmpty()) {
            return nominal.fit();
        }
        return Math.max(
                0,
                nominal.fit()
                        - part.with(
                                        assumption.key(),
                                        assumption.key().parse(kindest, part.at(), Setting.Source.ASSUMED))
                                .predict()
                                .nominal()
                                .fit());
    }
}
