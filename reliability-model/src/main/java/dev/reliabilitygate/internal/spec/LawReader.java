package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.laws.Accumulation;
import dev.reliabilitygate.internal.life.laws.Alpha;
import dev.reliabilitygate.internal.life.laws.Delayed;
import dev.reliabilitygate.internal.life.laws.Exponential;
import dev.reliabilitygate.internal.life.laws.Law;
import dev.reliabilitygate.internal.life.laws.Lognormal;
import dev.reliabilitygate.internal.life.laws.ObservedFailures;
import dev.reliabilitygate.internal.life.laws.OnDemand;
import dev.reliabilitygate.internal.life.laws.TruncatedNormal;
import dev.reliabilitygate.internal.life.laws.Weibull;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a unit's own life laws. */
final class LawReader {
    private static final Probability TEST_CONFIDENCE = new Probability(0.6, 0.4);

    private LawReader() {}

    static List<StatedLaw> read(Section unit) {
        List<StatedLaw> laws = new ArrayList<>();
        for (String key : unit.keys()) {
            StatedLaw law = unit.optional(key, value -> {
                Law read = law(key, value);
                return read == null ? null : new StatedLaw(key, read, words(value.node()), value.at());
            });
            if (law != null) {
                laws.add(law);
            }
        }
        return laws;
    }

    /** The law that a key gives, or null for a key of another kind. */
    private static @Nullable Law law(String key, Value value) {
        try {
            return switch (key) {
                case "rate" -> new Exponential(value.rate());
                case "mttf" ->
                    new Exponential(new Rate(Rate.FIT_HOURS / value.time().hours()));
                case "on-demand" -> onDemand(value);
                case "life-test" -> lifeTest(value.section("life-test"));
                case "by-complexity" -> byComplexity(value.section("by-complexity"));
                case "weibull" -> weibull(value.section("weibull"));
                case "lognormal" -> lognormal(value.section("lognormal"));
                case "normal" -> normal(value.section("normal"));
                case "alpha" -> alpha(value.section("alpha"));
                case "accumulation" -> accumulation(value.section("accumulation"));
                default -> null;
            };
        } catch (IllegalArgumentException e) {
            throw value.refusal("'" + key + "' is out of range: " + e.getMessage());
        }
    }

    private static String words(Node node) {
        if (node instanceof Node.Mapping mapping) {
            StringJoiner words = new StringJoiner(", ");
            for (Node.Entry entry : mapping.entries()) {
                words.add(entry.key().text() + " " + words(entry.value()));
            }
            return words.toString();
        }
        return ((Node.Scalar) node).text();
    }

    private static Law weibull(Section section) {
        Supplier<Double> shape = section.required("shape", Value::factor);
        Supplier<Time> scale = section.required("scale", Value::time);
        double delay = section.or("delay", given -> given.quantity(Dimension.TIME), 0.0);
        Law law = new Weibull(shape.get(), scale.get().hours());
        return delay == 0 ? law : new Delayed(law, delay, 0);
    }

    private static Law lognormal(Section section) {
        Supplier<Time> median = section.required("median", Value::time);
        Supplier<Double> sigma = section.required("sigma", Value::factor);
        return new Lognormal(median.get().hours(), sigma.get());
    }

    private static Law normal(Section section) {
        Supplier<Time> mean = section.required("mean", Value::time);
        Supplier<Time> sigma = section.required("sigma", Value::time);
        return TruncatedNormal.atZero(mean.get().hours(), sigma.get().hours());
    }

    private static Law alpha(Section section) {
        Supplier<Double> alpha = section.required("alpha", Value::factor);
        Supplier<Time> beta = section.required("beta", Value::time);
        return new Alpha(alpha.get(), beta.get().hours());
    }

    private static Law accumulation(Section section) {
        Supplier<Long> events = section.required("events", Value::count);
        Supplier<Double> rate = section.required("rate", value -> value.positive(Dimension.RATE));
        return new Accumulation(events.get(), new Rate(rate.get()).perHour());
    }

    /** Avakyan and Kurganov, equation 11. Element counts may pass a billion, so they are plain numbers. */
    private static Law byComplexity(Section section) {
        Supplier<Rate> rate = section.required("reference-rate", Value::rate);
        Supplier<Double> reference = section.required("reference-elements", Value::factor);
        Supplier<Double> elements = section.required("elements", Value::factor);
        return new Exponential(new Rate(rate.get().fit() * elements.get() / reference.get()));
    }

    private static Law lifeTest(Section section) {
        Probability confidence = section.or("confidence", Value::chance, TEST_CONFIDENCE);
        double acceleration = acceleration(section);
        ObservedFailures test = observed(section);
        if (!Double.isFinite(acceleration)) {
            throw new Refusal(
                    section.at(),
                    "the acceleration factor is out of range; check 'activation-energy' and the temperatures");
        }
        return new Exponential(
                new ObservedFailures(test.failures(), test.unitHours() * acceleration).upperBound(confidence.value()));
    }

    /** How much faster parts age in the test than in use; 1 if the test states no temperatures. */
    private static double acceleration(Section section) {
        if (!section.has("tested-at") && !section.has("used-at") && !section.has("activation-energy")) {
            return 1;
        }
        Supplier<Double> tested = section.required("tested-at", Value::celsius);
        Supplier<Double> used = section.required("used-at", Value::celsius);
        Supplier<Double> energy = section.required("activation-energy", value -> value.positive(Dimension.ENERGY));
        return section.isSound() ? ObservedFailures.acceleration(energy.get(), tested.get(), used.get()) : 1;
    }

    static ObservedFailures observed(Section section) {
        Supplier<Long> units = section.required("units", Value::count);
        Supplier<Time> duration = section.required("duration", Value::time);
        Supplier<Long> failures = section.required("failures", Value::countFromZero);
        return new ObservedFailures(failures.get(), units.get() * duration.get().hours());
    }

    private static Law onDemand(Value value) {
        Probability works = value.share();
        if (works.value() < 0.01) {
            throw value.refusal("'on-demand' is the probability that it works, and " + Words.quote(value.text())
                    + " is next to never; write it as in 99.9 %");
        }
        return new OnDemand(works.hazard());
    }
}
