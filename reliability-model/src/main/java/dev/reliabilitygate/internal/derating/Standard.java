package dev.reliabilitygate.internal.derating;

import dev.reliabilitygate.internal.input.Words;
import java.util.Locale;

/** The standards whose limits are built in. */
public enum Standard {
    ECSS_Q_ST_30_11,
    NASA_EEE_INST_002,
    NASA_PD_ED_1201;

    public static Standard of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    @Override
    public String toString() {
        return Words.key(this);
    }
}
