package dev.reliabilitygate.internal.input;

import org.jspecify.annotations.Nullable;

/** Keeps one copy of a text that comes again and again, as footprints and descriptions do in a BOM. It never grows. */
final class RecentTexts {
    private static final int MOST_SLOTS = 1 << 13;

    private final @Nullable String[] recent;

    /** For the cells of a text of this length. */
    RecentTexts(int characters) {
        recent = new String[Math.min(MOST_SLOTS, characters + 1)];
    }

    /** An equal text that was met lately; else this one. */
    String shared(String text) {
        int slot = Math.floorMod(text.hashCode(), recent.length);
        String known = recent[slot];
        if (known != null && known.equals(text)) {
            return known;
        }
        recent[slot] = text;
        return text;
    }
}
