package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.input.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The units' names. A mention may differ in letter case where only one unit fits. */
final class Names {
    private final Set<String> names;

    private final Map<String, String> own;

    Names(Set<String> names) {
        this(names, Map.of());
    }

    private Names(Set<String> names, Map<String, String> own) {
        this.names = names;
        this.own = own;
    }

    /** As seen from a unit whose blocks have these names in the design. */
    Names with(Map<String, String> blocks) {
        return new Names(names, blocks);
    }

    String resolve(Value mention) {
        String written = mention.text();
        if (names.contains(written)) {
            return own.getOrDefault(written, written);
        }
        List<String> alike = names.stream().filter(written::equalsIgnoreCase).toList();
        if (alike.size() != 1) {
            throw mention.refusal(
                    "unknown unit " + Words.quote(written) + Words.suggest(written, alike.isEmpty() ? names : alike));
        }
        return own.getOrDefault(alike.get(0), alike.get(0));
    }

    Use one(Value mention) {
        return new Use(resolve(mention), 1, mention.at());
    }
}
