package dev.reliabilitygate.internal.fides;

/** What a part carries, as a pair of keys. */
public enum Load {
    VOLTAGE(Key.VOLTAGE, Key.RATED_VOLTAGE),
    POWER(Key.POWER, Key.RATED_POWER),
    CURRENT(Key.CURRENT, Key.RATED_CURRENT);

    private final Key applied;
    private final Key rated;

    Load(Key applied, Key rated) {
        this.applied = applied;
        this.rated = rated;
    }

    public Key applied() {
        return applied;
    }

    public Key rated() {
        return rated;
    }
}
