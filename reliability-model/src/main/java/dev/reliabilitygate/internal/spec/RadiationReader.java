package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.dose.DoseCurve;
import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.dose.Shielding;
import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.facts.Statement;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.laws.TruncatedNormal;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the {@code radiation} of a unit or of a BOM rule. */
final class RadiationReader {
    private static final Probability SURVIVAL = new Probability(0.99, 0.01);
    private static final Probability CONFIDENCE = new Probability(0.9, 0.1);

    private enum TimeModel {
        DOSE,
        ALPHA
    }

    private RadiationReader() {}

    static Radiation read(Value value) {
        if (!value.isMapping()) {
            if (!value.text().equalsIgnoreCase("immune")) {
                throw value.refusal("'radiation' is " + Words.quote(value.text())
                        + "; write 'immune', or a mapping such as {rating: 100 krad}");
            }
            return Radiation.IMMUNE;
        }
        Section section = value.section("radiation");
        section.atMostOne("shielding", "dose");
        section.atMostOne("normal", "lognormal", "variation", "samples", "test");
        Shielding shielding = section.optional("shielding", Value::shielding);
        Dose dose = section.optional("dose", Value::dose);
        FailureDose failureDose = failureDose(section);
        if (failureDose != null && section.has("rating") && failureDose.failsMostBefore(failureDose.rating())) {
            section.forbid(
                    "rating",
                    "of " + failureDose.rating()
                            + " is above the median of the part's own law, so most parts fail below it; lower it, or remove it");
        }
        section.requireSound();
        if (section.keys().isEmpty()) {
            throw value.refusal("'radiation' is empty; give a 'rating', or write 'immune'");
        }
        return new Radiation(
                false,
                failureDose,
                section.keys().stream()
                        .filter(key -> !Set.of("rating", "shielding", "dose").contains(key))
                        .toList(),
                shielding,
                dose);
    }

    /** Where a part sits, as an offer. A lower dose has more merit. */
    static Statement<Radiation> place(Radiation stated, Origin origin, SpecLookup lookup) {
        checkPlace(stated, lookup);
        Radiation place = Radiation.UNKNOWN.placedAs(stated);
        Dose dose = lookup.mission().doseOn(place);
        String text = place.shielding() == null
                ? String.valueOf(dose)
                : "behind " + place.shielding().text();
        return new Statement<>(Statement.Topic.DOSE, place, text, dose == null ? 0 : -dose.rad(), origin);
    }

    /** Checks where a part sits against what the mission offers. */
    static void checkPlace(Radiation radiation, SpecLookup lookup) {
        DoseCurve curve = lookup.mission().curve();
        Shielding shielding = radiation.shielding();
        if (shielding != null) {
            if (curve == null) {
                throw lookup.lacking(
                        shielding.at(),
                        "'shielding' needs a dose-depth 'curve' in the mission's radiation; or give this part's own 'dose'");
            }
            curve.check(shielding, lookup.diagnostics());
        }
    }

    private static @Nullable FailureDose failureDose(Section section) {
        Dose rating = section.optional("rating", Value::dose);
        boolean alpha =
                section.or("time-model", value -> value.oneOf(TimeModel.values()), TimeModel.DOSE) == TimeModel.ALPHA;
        if (alpha && !section.has("normal") && !section.has("variation")) {
            section.forbid("time-model", "alpha needs a normal failure dose: 'normal', or 'rating' with 'variation'");
        } else if (alpha) {
            section.diagnostics()
                    .warn(
                            section.at("time-model"),
                            "the alpha time model is far more optimistic than the dose model before the mission's end, and its mean life is unbounded");
        }
        if (section.has("samples")) {
            section.forbid("rating", "follows from 'samples'; remove it");
            return samples(section);
        }
        section.forbid("survival", "means nothing without 'samples'; remove it");
        section.forbid("confidence", "means nothing without 'samples'; remove it");
        if (section.has("normal")) {
            return section.optional(
                    "normal", value -> normal(value.section("normal-dose"), rating, section.has("rating"), alpha));
        }
        if (section.has("lognormal")) {
            return section.optional("lognormal", value -> lognormal(value.section("lognormal-dose"), rating));
        }
        if (rating == null) {
            List.of("variation", "test", "time-model").stream()
                    .filter(key -> !section.has("rating"))
                    .forEach(key -> section.forbid(key, "needs a 'rating' beside it"));
            return null;
        }
        if (section.has("variation")) {
            return section.optional("variation", value -> variation(value, rating, alpha));
        }
        return section.or("test", value -> test(value.section("dose-test"), rating), new FailureDose.Rated(rating));
    }

    private static FailureDose normal(Section section, @Nullable Dose rating, boolean rated, boolean alpha) {
        Supplier<Dose> mean = section.required("mean", Value::dose);
        Supplier<Dose> sigma = section.required("sigma", Value::dose);
        double min = section.or("min", value -> value.quantity(Dimension.DOSE), 0.0);
        double max = section.or("max", value -> value.dose().rad(), Double.POSITIVE_INFINITY);
        if (alpha) {
            List.of("min", "max")
                    .forEach(key -> section.forbid(key, "has no place in the alpha time model; remove it"));
        }
        double lowest = Figures.decimal(mean.get().rad() - 3 * sigma.get().rad());
        if (!rated && lowest <= 0) {
            throw new Refusal(
                    section.at(),
                    "mean - 3 sigma is not above 0, so it cannot serve as the rating; give a 'rating', or use 'lognormal'");
        }
        try {
            return new FailureDose.Normal(
                    rating != null ? rating : new Dose(lowest),
                    new TruncatedNormal(mean.get().rad(), sigma.get().rad(), min, max),
                    alpha);
        } catch (IllegalArgumentException e) {
            throw new Refusal(section.at(), "'normal' is out of range: " + e.getMessage());
        }
    }

    private static FailureDose lognormal(Section section, @Nullable Dose rating) {
        Supplier<Dose> median = section.required("median", Value::dose);
        Supplier<Double> sigma = section.required("sigma", Value::factor);
        return new FailureDose.Logarithmic(
                rating != null ? rating : new Dose(median.get().rad() * Math.exp(-3 * sigma.get())),
                median.get(),
                sigma.get(),
                0,
                "as given");
    }

    /** The rating is taken as the mean less three sigma. */
    private static FailureDose variation(Value value, Dose rating, boolean alpha) {
        double variation = value.chance().value();
        if (3 * variation >= 1) {
            throw value.refusal("'variation' is " + Words.quote(value.text())
                    + ", but must be below 1/3; for a wider spread use 'lognormal'");
        }
        double mean = rating.rad() / (1 - 3 * variation);
        return new FailureDose.Normal(rating, TruncatedNormal.atZero(mean, mean * variation), alpha);
    }

    private static FailureDose test(Section section, Dose rating) {
        Supplier<Long> units = section.required("units", Value::count);
        Supplier<Long> failed = section.required("failed", Value::countFromZero);
        Supplier<Dose> dose = section.required("dose", Value::dose);
        if (failed.get() > units.get()) {
            throw new Refusal(
                    section.at("failed"),
                    "'failed' is " + failed.get() + ", more than the " + units.get() + " units tested");
        }
        if (failed.get() > 0 && dose.get().rad() < rating.rad()) {
            throw new Refusal(
                    section.at("failed"),
                    "units failed at " + dose.get() + ", below the rating of " + rating
                            + "; lower the rating to that dose or less");
        }
        return new FailureDose.Screened(rating, units.get(), failed.get(), dose.get());
    }

    private static FailureDose samples(Section section) {
        Supplier<List<Dose>> samples = section.required("samples", value -> value.each(Value::dose));
        Probability survival = section.or("survival", RadiationReader::likely, SURVIVAL);
        Probability confidence = section.or("confidence", RadiationReader::likely, CONFIDENCE);
        if (samples.get().size() < 3 || Set.copyOf(samples.get()).size() == 1) {
            throw new Refusal(
                    section.at("samples"),
                    "'samples' needs 3 or more failure doses that are not all the same; otherwise use 'rating' with 'test'");
        }
        try {
            return FailureDose.Logarithmic.fromSamples(samples.get(), survival, confidence);
        } catch (Unsolvable e) {
            throw new Refusal(
                    section.at("samples"),
                    "the tolerance factor cannot be computed for so few samples at this survival and confidence; lower them");
        }
    }

    private static Probability likely(Value value) {
        Probability chance = value.chance();
        if (chance.value() < 0.5 || chance.complement() < 1e-9) {
            throw value.refusal(
                    "'" + value.name() + "' is " + Words.quote(value.text()) + ", but takes 50 % to 99.9999999 %");
        }
        return chance;
    }
}
