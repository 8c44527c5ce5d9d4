package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.bom.Column;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.life.laws.Exponential;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One BOM rule: which rows it matches, and what it says of them. */
record Rule(
        Location at,
        Map<Column, List<Glob>> match,
        Map<Key, Setting> fides,
        @Nullable StatedLaw rate,
        @Nullable Value radiation,
        @Nullable Use unit,
        @Nullable String ignore) {
    static Rule read(Value value, Names names) {
        Section section = value.section(Grammar.RULE);
        Supplier<Map<Column, List<Glob>>> match = section.required("match", Rule::match);
        section.atMostOne("ignore", "unit", "rate", "fides");
        if (section.has("ignore") || section.has("unit")) {
            section.forbid("radiation", "cannot stand beside 'ignore' or 'unit'; a unit has its own");
        }
        Map<Key, Setting> fides = section.or("fides", FidesReader::settings, Map.of());
        StatedLaw rate = section.optional(
                "rate", given -> new StatedLaw("rate", new Exponential(given.rate()), given.text(), given.at()));
        Value radiation = section.optional("radiation", given -> {
            if (given.isMapping()) {
                given.section(Grammar.RADIATION).requireSound();
            }
            return given;
        });
        Rule rule = new Rule(
                value.at(),
                match.get(),
                fides,
                rate,
                radiation,
                section.optional("unit", names::one),
                section.optional("ignore", Value::text));
        section.requireSound();
        if (fides.isEmpty() && (section.keys().size() == 1 || section.has("fides"))) {
            throw value.refusal(
                    "this rule says nothing about its rows; add 'fides', 'rate', 'radiation', 'unit' or 'ignore'");
        }
        return rule;
    }

    private static Map<Column, List<Glob>> match(Value value) {
        Section section = value.section(Grammar.MATCH);
        Map<Column, List<Glob>> match = new EnumMap<>(Column.class);
        for (String key : section.keys()) {
            match.put(
                    Column.valueOf(key.toUpperCase(Locale.ROOT)),
                    section.or(key, globs -> globs.each(glob -> new Glob(glob.prose())), List.of()));
        }
        section.requireSound();
        if (match.isEmpty()) {
            throw value.refusal("'match' is empty; to match every row write {designator: \"*\"}");
        }
        return match;
    }

    boolean matchesDesignator(String designator) {
        return holds(Column.DESIGNATOR, designator);
    }

    /** A footprint matches with or without its library. */
    boolean matches(Fields fields) {
        String footprint = fields.footprint();
        return holds(Column.VALUE, fields.value())
                && holds(Column.MPN, fields.mpn())
                && holds(Column.DESCRIPTION, fields.description())
                && (holds(Column.FOOTPRINT, footprint)
                        || holds(Column.FOOTPRINT, footprint.substring(footprint.indexOf(':') + 1)));
    }

    private boolean holds(Column column, String text) {
        List<Glob> globs = match.get(column);
        if (globs == null) {
            return true;
        }
        for (Glob glob : globs) {
            if (glob.matches(text)) {
                return true;
            }
        }
        return false;
    }
}
