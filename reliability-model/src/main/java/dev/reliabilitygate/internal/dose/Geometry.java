package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Words;
import org.jspecify.annotations.Nullable;

/** The shape of the shield for which a dose-depth curve holds. */
public enum Geometry {
    SPHERE,
    SLAB,
    SEMI_INFINITE;

    /** The geometry that a title names, if any. */
    static @Nullable Geometry namedIn(String title) {
        String words = Words.squash(title);
        if (words.contains("semiinfinite")) {
            return SEMI_INFINITE;
        }
        if (words.contains("sphere")) {
            return SPHERE;
        }
        return words.contains("slab") ? SLAB : null;
    }
}
