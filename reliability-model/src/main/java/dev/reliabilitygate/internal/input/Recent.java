package dev.reliabilitygate.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps one copy of a value that comes again and again, as footprints and descriptions do in a BOM. It never grows. */
public final class Recent<T> {
    private static final int MOST_SLOTS = 1 << 13;

    private final List<@Nullable T> recent;

    /** For no more than so many different values. */
    public Recent(int most) {
        recent = new ArrayList<>(Collections.nCopies(Math.min(MOST_SLOTS, most + 1), null));
    }

    /** An equal value that was met lately; else this one. */
    public T shared(T value) {
        int slot = Math.floorMod(value.hashCode(), recent.size());
        T known = recent.get(slot);
        if (known != null && known.equals(value)) {
            return known;
        }
        recent.set(slot, value);
        return value;
    }
}
