package dev.reliabilitygate.internal.facts;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.input.Words;

/** An offer that is more than one number, such as an endurance. */
public record Statement<T>(Topic topic, T value, String text, double merit, Origin origin) implements Offer {
    /** What a statement can be about. */
    public enum Topic {
        RATE,
        ENDURANCE,
        DOSE_RATING,
        /** How the failure dose is spread about its rating, as by a {@code variation} or a {@code test}. */
        DOSE_LAW,
        /** The dose on the part, or its shielding. */
        DOSE
    }

    /** A load life counts by how long it lasts at any one temperature. */
    public static Statement<Endurance> of(Endurance endurance, Origin origin) {
        Endurance unheated = endurance.withRise(0);
        return new Statement<>(
                Topic.ENDURANCE, unheated, unheated.toString(), unheated.hoursAt(Endurance.COOLEST), origin);
    }

    /** To be immune is the best rating. */
    public static Statement<Radiation> ofRating(Radiation rated, Origin origin) {
        FailureDose law = rated.failureDose();
        return law == null
                ? new Statement<>(Topic.DOSE_RATING, rated, "immune", Double.POSITIVE_INFINITY, origin)
                : new Statement<>(
                        Topic.DOSE_RATING,
                        rated,
                        law.rating().toString(),
                        law.rating().rad(),
                        origin);
    }

    /** The part must have a failure dose. */
    public static Statement<Radiation> ofLaw(Radiation rated, Origin origin) {
        FailureDose law = requireNonNull(rated.failureDose());
        return new Statement<>(
                Topic.DOSE_LAW, rated, law.describe(), law.rating().rad(), origin);
    }

    @Override
    public String fact() {
        return Words.key(topic);
    }

    @Override
    public boolean isRating() {
        return topic != Topic.DOSE;
    }
}
