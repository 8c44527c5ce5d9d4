package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.life.laws.Exponential;
import dev.reliabilitygate.internal.life.laws.Law;
import dev.reliabilitygate.internal.life.laws.OnDemand;

/** A life law with the key and the words that gave it. */
public record StatedLaw(String key, Law law, String words, Location at) {
    public boolean isConstant() {
        return law instanceof Exponential;
    }

    /** Whether it acts at once and not in time, and so has no rate, duty or burn-in. */
    public boolean isOnDemand() {
        return law instanceof OnDemand;
    }
}
