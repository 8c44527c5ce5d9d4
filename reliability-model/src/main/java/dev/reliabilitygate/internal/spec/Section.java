package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A mapping with fixed keys, in any letter case. Reading a key records its error and goes on, so that all are reported;
 * {@link #requireSound} then gives up on a section that had any.
 */
final class Section {
    private static final Pattern REPAIR = Pattern.compile(
            "m[td]t?r|mdt|mttrs|mean-time-to-(?:repair|restore).*|.*(?:repair|availability|down-?time|maintainab).*");

    private final Value whole;
    private final Grammar grammar;
    private final Map<String, Node.Entry> entries = new LinkedHashMap<>();
    private final boolean strayKeys;
    private boolean sound = true;

    Section(Value whole, Grammar grammar) {
        this.whole = whole;
        this.grammar = grammar;
        for (Node.Entry entry : whole.entries()) {
            String written = entry.key().text();
            String key = grammar.keys().contains(written) ? written : Words.key(written);
            if (!grammar.keys().contains(key)) {

                error(
                        entry.key().at(),
                        "unknown key " + Words.quote(written) + " in " + Words.quote(whole.name())
                                + hint(written, key));
            } else if (entries.putIfAbsent(key, entry) != null) {
                error(entry.key().at(), "duplicate key " + Words.quote(written) + "; keep one");
            }
        }
        strayKeys = !sound;
    }

    /** The end of the message about an unknown key. */
    private String hint(String written, String key) {
        if (REPAIR.matcher(key).matches()) {
            return "; repair is not modelled, nor availability: every figure is to the first failure of the whole, so remove it";
        }
        if (written.contains(":")) {
            return "; put a blank after the colon";
        }
        return Words.suggest(key, grammar.keys());
    }

    Location at() {
        return whole.at();
    }

    Diagnostics diagnostics() {
        return whole.diagnostics();
    }

    /** In the order in which they were written. */
    Set<String> keys() {
        return entries.keySet();
    }

    boolean has(String key) {
        return entry(key) != null;
    }

    /** The place of the key, or of the section if it lacks the key. */
    Location at(String key) {
        Node.Entry entry = entry(key);
        return entry == null ? at() : entry.key().at();
    }

    <T> @Nullable T optional(String key, Function<Value, @Nullable T> convert) {
        Node.Entry entry = entry(key);
        try {
            return entry == null ? null : convert.apply(new Value(key, entry.value(), diagnostics()));
        } catch (Refusal refusal) {
            diagnostics().record(refusal);
            sound = false;
            return null;
        }
    }

    /** The key's value, or {@code otherwise} if it is absent or wrong. */
    <T> T or(String key, Function<Value, T> convert, T otherwise) {
        T value = optional(key, convert);
        return value == null ? otherwise : value;
    }

    /** A key that must be there. Its value is to be had once the section has proved sound. */
    <T> Supplier<T> required(String key, Function<Value, T> convert) {
        T value = optional(key, convert);
        if (!has(key) && !strayKeys) {
            error(at(), Words.quote(whole.name()) + " needs '" + key + "'");
        }
        return () -> {
            requireSound();
            return requireNonNull(value);
        };
    }

    /** Reports the key, if it is there, as one that its neighbours make meaningless. */
    void forbid(String key, String because) {
        if (has(key)) {
            error(at(key), "'" + key + "' " + because);
        }
    }

    /** Reports all but the first of these keys. */
    void atMostOne(String... keys) {
        String first = null;
        for (String key : keys) {
            if (first != null) {
                forbid(key, "cannot stand beside '" + first + "'; keep one");
            } else if (has(key)) {
                first = key;
            }
        }
    }

    void error(Location at, String message) {
        diagnostics().error(at, message);
        sound = false;
    }

    boolean isSound() {
        return sound;
    }

    void requireSound() {
        if (!sound) {
            throw Refusal.alreadyReported(at());
        }
    }

    /** A reader can ask only for a key that is declared. */
    private Node.@Nullable Entry entry(String key) {
        if (!grammar.keys().contains(key)) {
            throw new IllegalArgumentException("keys.txt does not declare " + grammar.name() + "." + key);
        }
        return entries.get(key);
    }
}
