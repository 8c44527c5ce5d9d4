package dev.reliabilitygate.internal.input;

import org.jspecify.annotations.Nullable;

/** Keeps one copy of a text that comes again and again, as footprints and descriptions do in a BOM. It never grows. */
final class RecentTexts {
    private static final int SLOTS = 1 << 13;

    private final @Nullable String[] recent = new String[SLOTS];

    /** An equal text that was met lately; else this one. */
    String shared(String text) {
        int slot = Math.floorMod(text.hashCode(), SLOTS);
        String known = recent[slot];
        if (known != null && known.equals(text)) {
            return known;
        }
        recent[slot] = text;
        return text;
    }
}
