package dev.reliabilitygate.internal.dose;

/** The paper's three zones of the dose margin. */
public enum Zone {
    SAFE("safe"),
    TEST_NEEDED("test needed"),
    FAILED("failed");

    private final String words;

    Zone(String words) {
        this.words = words;
    }

    public static Zone of(double margin, double safeMargin) {
        if (margin <= 1) {
            return FAILED;
        }
        return margin >= safeMargin ? SAFE : TEST_NEEDED;
    }

    @Override
    public String toString() {
        return words;
    }
}
