package dev.reliabilitygate.internal.parts.rules;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the rules that match a row say together. They apply in order, and later keys win.
 *
 * @param settles null if the row is left to recognition and the keys
 */
public record RuleStack(Rule.@Nullable Settles settles, Map<Key, Setting> keys, String source) {
    private static final RuleStack NONE = new RuleStack(null, Map.of(), "");

    /** {@code hasModel} is whether the row would get a rate without any rule. */
    public static RuleStack of(List<Rule> rules, boolean hasModel) {
        if (rules.isEmpty()) {
            return NONE;
        }
        Rule.Settles settles = null;
        Map<Key, Setting> keys = new EnumMap<>(Key.class);
        Set<String> sources = new LinkedHashSet<>();
        for (Rule rule : rules) {
            // Keys that only tune a FIDES part bring an ignored part back, but do not displace a rate or a unit.
            if (rule.settles() != null || rule.fides().containsKey(Key.FAMILY)) {
                settles = rule.settles();
            } else if (settles instanceof Rule.Ignored && !rule.fides().isEmpty() && hasModel) {
                settles = null;
            }
            for (Key key : rule.fides().keySet()) {
                keys.keySet().removeAll(key.rivals());
            }
            keys.putAll(rule.fides());
            if (!rule.source().isEmpty()) {
                sources.add(rule.source());
            }
        }
        return new RuleStack(settles, keys, String.join("; ", sources));
    }

    /** Where one rule gives a part's stress and another its load, only the later stays. The same goes for a rise and a power. */
    public static void dropDisplaced(Map<Key, Setting> settings, Key one, Key other, List<Rule> rules) {
        for (int i = rules.size() - 1; i >= 0 && settings.containsKey(one) && settings.containsKey(other); i--) {
            Map<Key, Setting> said = rules.get(i).fides();
            if (said.containsKey(one) && said.containsKey(other)) {
                return;
            }
            if (said.containsKey(one) || said.containsKey(other)) {
                settings.remove(said.containsKey(one) ? other : one);
            }
        }
    }

    /** The last rule to give a dose rating, or else another rating or a rate, if it does not name the part. */
    public static String borrowed(List<Rule> rules) {
        Rule dose = null;
        Rule other = null;
        for (Rule rule : rules) {
            dose = rule.radiation().contains("rating") ? rule : dose;
            other = rule.settles() instanceof Rule.Rated
                            || rule.fides().containsKey(Key.RATED_VOLTAGE)
                            || rule.fides().containsKey(Key.RATED_CURRENT)
                            || rule.fides().containsKey(Key.RATED_POWER)
                    ? rule
                    : other;
        }
        if (dose != null && !dose.match().namesThePart()) {
            return "its dose rating from the wildcard rule at " + dose.at().fileAndLine();
        }
        return other == null || other.match().namesThePart()
                ? ""
                : "a rating or its rate from the wildcard rule at " + other.at().fileAndLine();
    }
}
