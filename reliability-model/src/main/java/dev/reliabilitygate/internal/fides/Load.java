package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a part carries, as a pair of keys. */
public enum Load {
    VOLTAGE(Key.VOLTAGE, Key.RATED_VOLTAGE),
    POWER(Key.POWER, Key.RATED_POWER),
    CURRENT(Key.CURRENT, Key.RATED_CURRENT),
    GATE_VOLTAGE(Key.GATE_VOLTAGE, Key.RATED_GATE_VOLTAGE);

    /** As {@link #values}, without a copy for each call. */
    public static final List<Load> ALL = List.of(values());

    private final LoadKind kind = LoadKind.valueOf(name());

    private final Key applied;
    private final Key rated;

    Load(Key applied, Key rated) {
        this.applied = applied;
        this.rated = rated;
    }

    /** The load that {@code stress} stands for on such a part; null if it stands for none. */
    public static @Nullable Load stressing(Kind kind, Technology technology) {
        return switch (kind.broad()) {
            case CAPACITOR -> VOLTAGE;
            case RESISTOR -> technology == Technology.RF_PASSIVE ? null : POWER;
            case THERMISTOR -> POWER;
            case FUSE -> CURRENT;
            case DISCRETE -> technology == Technology.SIGNAL_DIODE ? VOLTAGE : null;
            case CRYSTAL -> technology == Technology.OSCILLATOR ? CURRENT : null;
            default -> null;
        };
    }

    /** A load as a share of its rating, which is its stress. */
    public static double share(double applied, double rated) {
        return applied == 0 ? 0 : applied / rated;
    }

    public LoadKind kind() {
        return kind;
    }

    public Key applied() {
        return applied;
    }

    public Key rated() {
        return rated;
    }
}
