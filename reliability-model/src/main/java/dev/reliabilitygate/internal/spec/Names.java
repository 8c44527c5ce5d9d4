package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.input.Words;
import java.util.List;
import java.util.Set;

/** The units' names. A mention may differ in letter case where only one unit fits. */
final class Names {
    private final Set<String> names;

    Names(Set<String> names) {
        this.names = names;
    }

    String resolve(Value mention) {
        String written = mention.text();
        if (names.contains(written)) {
            return written;
        }
        List<String> alike = names.stream().filter(written::equalsIgnoreCase).toList();
        if (alike.size() != 1) {
            throw mention.refusal(
                    "unknown unit " + Words.quote(written) + Words.suggest(written, alike.isEmpty() ? names : alike));
        }
        return alike.get(0);
    }

    Use one(Value mention) {
        return new Use(resolve(mention), 1, mention.at());
    }
}
