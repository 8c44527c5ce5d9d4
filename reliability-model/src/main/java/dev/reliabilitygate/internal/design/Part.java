package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.handbook.HandbookRate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One physical thing with its own causes of failure, all in series. It has none if it only states its radiation. */
public record Part(
        List<StatedLaw> laws,
        @Nullable Prediction fides,
        @Nullable HandbookRate handbook,
        Radiation radiation,
        Particulars particulars) {
    public static final Part NONE = new Part(List.of(), null, null, Radiation.UNKNOWN, Particulars.NONE);

    public boolean hasRate() {
        return !laws.isEmpty() || fides != null || handbook != null;
    }

    /** With this law as its only cause of failure. */
    public Part ratedBy(StatedLaw law) {
        return new Part(List.of(law), null, null, radiation, particulars);
    }

    public Part with(Prediction other) {
        return new Part(laws, other, handbook, radiation, particulars);
    }

    public Part with(HandbookRate other) {
        return new Part(laws, fides, other, radiation, particulars);
    }

    public Part with(Radiation other) {
        return new Part(laws, fides, handbook, other, particulars);
    }

    public Part with(Particulars other) {
        return new Part(laws, fides, handbook, radiation, other);
    }

    /** The type as a spec would write it; empty if it has none. */
    public String type() {
        return fides != null ? fides.text(Key.TYPE) : handbook != null ? handbook.type() : "";
    }

    /** All that was assumed for it. */
    public List<Assumption> assumptions() {
        if (fides == null || particulars.assumptions().isEmpty()) {
            return fides == null ? particulars.assumptions() : fides.assumptions();
        }
        return Stream.concat(particulars.assumptions().stream(), fides.assumptions().stream())
                .toList();
    }
}
