package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.design.RateModel;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.life.laws.Exponential;
import dev.reliabilitygate.internal.quantity.Basis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a row is rated.
 *
 * @param model null if it has no rate
 * @param reason why it has none
 * @param assumed what the model rests on, beside the assumptions of a FIDES prediction
 */
public record Rating(@Nullable RateModel model, boolean ignored, String reason, List<Assumption> assumed) {
    static Rating by(RateModel model, List<Assumption> assumed) {
        return new Rating(model, false, "", assumed);
    }

    static Rating lacking(String reason) {
        return new Rating(null, false, reason, List.of());
    }

    static Rating ignored(String reason) {
        return new Rating(null, true, reason, List.of());
    }

    /** What it costs in FIT. No rate costs most of all, and so does a unit, whose rate is not known yet. */
    public double cost() {
        if (model instanceof RateModel.Predicted predicted) {
            return predicted.rate(Basis.NOMINAL).fit();
        }
        if (model instanceof RateModel.ByLaw stated && stated.law().law() instanceof Exponential constant) {
            return constant.failureRate().fit();
        }
        return ignored ? 0 : Double.POSITIVE_INFINITY;
    }

    String words() {
        if (model != null) {
            return model.words();
        }
        return ignored ? "ignored" : "unrated";
    }
}
