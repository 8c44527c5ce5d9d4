package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Text;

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
        return Text.key(this);
    }
}
