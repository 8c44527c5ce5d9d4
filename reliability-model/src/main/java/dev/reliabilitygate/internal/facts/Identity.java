package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import org.jspecify.annotations.Nullable;

/**
 * What a part is taken for.
 *
 * @param isAGuess whether the row leaves its kind in doubt
 * @param evidence the cells that decided the kind; empty if the spec says it
 */
public record Identity(Kind kind, Technology technology, boolean isAGuess, String evidence) {
    public static final Identity UNKNOWN = new Identity(Kind.UNKNOWN, Technology.UNKNOWN, false, "");

    public boolean isImmune() {
        return kind.immune() && !evidence.isEmpty();
    }

    public Assumption asAssumption() {
        return new Assumption("kind", kind.toString());
    }

    /** The load that {@code stress} stands for; null if it stands for none. */
    public @Nullable Load stressedBy() {
        return Load.stressing(kind, technology);
    }
}
