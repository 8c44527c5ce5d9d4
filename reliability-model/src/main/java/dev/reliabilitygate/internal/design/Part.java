package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.fides.Prediction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One physical thing with its own causes of failure, all in series. It has none if it only states its radiation. */
public record Part(List<StatedLaw> laws, @Nullable Prediction fides, Radiation radiation) {
    public boolean hasRate() {
        return !laws.isEmpty() || fides != null;
    }
}
