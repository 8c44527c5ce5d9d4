package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.input.Words;

/** Of a check: pass, fail, incomplete or waived. Of a spec: pass, fail or invalid. */
public enum Verdict {
    PASS,
    FAIL,
    INCOMPLETE,
    WAIVED,
    INVALID;

    public boolean passes() {
        return this == PASS || this == WAIVED;
    }

    @Override
    public String toString() {
        return Words.key(this);
    }
}
