package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.input.DelimitedText;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The keys that one kind of mapping takes, as keys.txt declares them. */
record Grammar(String name, String description, Map<String, Declared> declared) {
    private static final Map<String, Grammar> ALL = read();

    /** One key. Its description is empty if that of its shape serves. */
    record Declared(String shape, boolean required, String description) {}

    static Grammar of(String name) {
        return requireNonNull(ALL.get(name), name);
    }

    static Collection<Grammar> all() {
        return ALL.values();
    }

    Set<String> keys() {
        return declared.keySet();
    }

    private static Map<String, Grammar> read() {
        Map<String, Grammar> all = new LinkedHashMap<>();
        Map<String, String> offered = new HashMap<>();
        Map<String, Declared> keys = new LinkedHashMap<>();
        for (String line : DelimitedText.resourceLines(Grammar.class, "keys.txt")) {
            if (line.startsWith("  ")) {
                int shape = line.indexOf("  ", 2);
                int end = line.indexOf("  ", shape + 2);
                boolean required = line.charAt(shape - 1) == '!';
                keys.put(
                        line.substring(2, required ? shape - 1 : shape),
                        new Declared(
                                line.substring(shape + 2, end < 0 ? line.length() : end),
                                required,
                                end < 0 ? "" : line.substring(end + 2)));
            } else if (line.startsWith("fides.")) {
                offered.put(
                        line.substring("fides.".length(), line.indexOf(' ')), line.substring(line.indexOf('=') + 2));
            } else {
                keys = new LinkedHashMap<>();
                String name = line.substring(0, line.indexOf(':'));
                all.put(name, new Grammar(name, line.substring(name.length() + 2), keys));
            }
        }
        for (Key key : Key.values()) {
            requireNonNull(all.get("fides"))
                    .declared
                    .put(
                            key.toString(),
                            new Declared(offered.getOrDefault(key.toString(), key.shape()), false, key.description()));
        }
        return all;
    }
}
