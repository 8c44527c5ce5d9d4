package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.kinds.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a part is taken for.
 *
 * @param evidence the cells that decided the kind; empty if the spec says it
 */
public record Identity(Kind kind, Technology technology, Set<Trait> traits, Certainty certainty, String evidence) {
    public static final Identity UNKNOWN = stated(Kind.UNKNOWN, Technology.UNKNOWN);

    /** How much of it the evidence settles. */
    public enum Certainty {
        SURE,
        TECHNOLOGY_GUESSED,
        KIND_GUESSED
    }

    public static Identity stated(Kind kind, Technology technology) {
        return new Identity(kind, technology, Set.of(), Certainty.SURE, "");
    }

    public Identity with(Set<Trait> others) {
        return new Identity(kind, technology, others, certainty, evidence);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isAGuess() {
        return certainty == Certainty.KIND_GUESSED;
    }

    public Assumption asAssumption() {
        return new Assumption("kind", kind.toString());
    }

    /** Whether dose leaves it alone, unless the spec says otherwise. A guess earns no immunity. */
    public boolean isImmune() {
        return !isAGuess() && (kind.immune() || technology == Technology.MECHANICAL_RELAY);
    }

    public boolean isOfAluminium() {
        return technology == Technology.LIQUID_ALUMINIUM || technology == Technology.SOLID_ALUMINIUM;
    }

    /** Whether it holds a liquid, whose loss ends its life. */
    public boolean driesOut() {
        return technology == Technology.LIQUID_ALUMINIUM
                || (technology == Technology.SOLID_ALUMINIUM && is(Trait.HYBRID));
    }

    /** The load that {@code stress} stands for; null if it stands for none. */
    public @Nullable Load stressedBy() {
        return Load.stressing(kind, technology);
    }

    /** Whether it says that the part is something other than what the other says. */
    public boolean contradicts(Identity other) {
        if (kind == Kind.UNKNOWN || other.kind == Kind.UNKNOWN) {
            return false;
        }
        boolean bothTyped = technology != Technology.UNKNOWN && other.technology != Technology.UNKNOWN;
        return kind.broad() != other.kind.broad() || (bothTyped && technology != other.technology);
    }

    /** Whether it contradicts the other in something that is no guess. */
    public boolean rulesOut(Identity other) {
        boolean settled = kind.broad() == other.kind.broad() ? certainty == Certainty.SURE : !isAGuess();
        return settled && contradicts(other);
    }

    /** The way in which a part is rated may say what it is. That fills in what its row leaves open, and changes nothing that the row settles. */
    public Identity completedBy(Identity rated) {
        if (rated.kind == Kind.UNKNOWN) {
            return this;
        }
        if (kind.broad() != rated.kind.broad()) {
            return kind == Kind.UNKNOWN || isAGuess() ? rated : this;
        }
        boolean open = certainty != Certainty.SURE || technology == Technology.UNKNOWN;
        if (open && rated.technology != Technology.UNKNOWN) {
            return new Identity(kind, rated.technology, traits, Certainty.SURE, evidence);
        }
        return isAGuess() ? new Identity(kind, technology, traits, Certainty.TECHNOLOGY_GUESSED, evidence) : this;
    }
}
