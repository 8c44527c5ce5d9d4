package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.bom.Fields;
import java.util.Locale;

/** A row's text as the recognition tables see it: in upper case, with blanks for underscores. */
record Evidence(String footprint, String name, String words) {
    static Evidence of(Fields fields) {
        String name = fields.value().isEmpty()
                ? fields.library().substring(fields.library().indexOf(':') + 1)
                : fields.value();
        return new Evidence(
                plain(fields.footprint()),
                plain(name),
                plain(String.join(" | ", fields.value(), fields.mpn(), fields.description(), fields.library())));
    }

    static String plain(String text) {
        return text.replace('µ', 'u')
                .replace('μ', 'u')
                .replace('\u2126', 'Ω')
                .replace('_', ' ')
                .replace('\n', ' ')
                .toUpperCase(Locale.ROOT);
    }

    String all() {
        return words + " | " + footprint;
    }
}
