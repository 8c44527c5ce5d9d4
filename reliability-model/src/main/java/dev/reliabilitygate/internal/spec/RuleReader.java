package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.bom.Column;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.facts.Endurance;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.handbook.PartsCount;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.laws.Exponential;
import dev.reliabilitygate.internal.parts.rules.Glob;
import dev.reliabilitygate.internal.parts.rules.HandbookPart;
import dev.reliabilitygate.internal.parts.rules.Match;
import dev.reliabilitygate.internal.parts.rules.Rule;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the rules of one BOM, and lays their radiation keys over each other. */
final class RuleReader {
    private final SpecLookup lookup;
    private final Radiation around;
    private final IdentityHashMap<Rule, Value> radiationOf = new IdentityHashMap<>();
    private final Map<List<Location>, Radiation> radiations = new HashMap<>();

    /** {@code around} is the unit's own radiation, whose shielding or dose reaches the rows. */
    RuleReader(SpecLookup lookup, Radiation around) {
        this.lookup = lookup;
        this.around = around;
    }

    Rule read(Value value) {
        Section section = value.section("rule");
        section.atMostOne("ignore", "unit", "rate", "mil-217", "fides");
        Rule rule = read(section, value);
        if (rule.fides().isEmpty()
                && (section.has("fides")
                        || (rule.settles() == null
                                && !section.has("radiation")
                                && !section.has("source")
                                && !section.has("endurance")))) {
            throw value.refusal(
                    "this rule says nothing about its rows; add 'fides', 'rate', 'mil-217', 'radiation', 'unit' or 'ignore'");
        }
        return rule;
    }

    /** A library's row may give a rate and FIDES keys side by side; the rate wins. */
    Rule libraryRow(Value value) {
        Rule rule = read(value.section("rule"), value);
        Rule row = rule.inLibrary();
        if (radiationOf.containsKey(rule)) {
            radiationOf.put(row, radiationOf.remove(rule));
        }
        return row;
    }

    private Rule read(Section section, Value value) {
        Supplier<Map<Column, List<Glob>>> match = section.required("match", RuleReader::match);

        Map<Key, Setting> fides = section.or("fides", FidesReader::settings, Map.of());
        Value radiation = section.optional("radiation", given -> {
            if (given.isMapping()) {
                given.section("radiation").requireSound();
            }
            return given;
        });
        Rule.Settles settles = settles(section);
        String source = section.or("source", Value::text, "");
        Endurance endurance = section.optional("endurance", DeratingReader::endurance);
        Rule rule = new Rule(
                value.at(),
                new Match(match.get(), false),
                fides,
                settles,
                radiation == null ? Set.of() : aspects(radiation),
                endurance,
                source);
        if (radiation != null) {
            radiationOf.put(rule, radiation);
        }
        return rule;
    }

    private Rule.@Nullable Settles settles(Section section) {
        if (section.has("rate")) {
            return section.optional(
                    "rate",
                    given -> new Rule.Rated(
                            new StatedLaw("rate", new Exponential(given.rate()), given.text(), given.at())));
        }
        if (section.has("mil-217")) {
            return section.optional("mil-217", given -> new Rule.ByHandbook(handbook(given)));
        }
        return section.has("unit")
                ? section.optional(
                        "unit", given -> new Rule.AsUnit(lookup.names().one(given)))
                : section.optional("ignore", given -> new Rule.Ignored(given.text()));
    }

    static HandbookPart handbook(Value value) {
        Section section = value.section("mil-217");
        Supplier<PartsCount> row = section.required("type", type -> new PartsCount(type.text(), type.at()));
        OptionalDouble quality =
                section.or("quality", given -> OptionalDouble.of(given.factor()), OptionalDouble.empty());
        return new HandbookPart(row.get(), quality);
    }

    private static Map<Column, List<Glob>> match(Value value) {
        Section section = value.section("match");
        Map<Column, List<Glob>> match = new EnumMap<>(Column.class);
        for (String key : section.keys()) {
            match.put(
                    Column.valueOf(key.toUpperCase(Locale.ROOT)),
                    section.or(
                            key,
                            globs -> globs.each(glob -> key.equals("designator")
                                    ? Glob.ofDesignators(glob.prose(), glob.at())
                                    : new Glob(glob.prose())),
                            List.of()));
        }
        section.requireSound();
        if (match.isEmpty()) {
            throw value.refusal("'match' is empty; to match every row write {designator: \"*\"}");
        }
        return match;
    }

    /** The rules' radiation keys, later ones winning. */
    Radiation radiation(List<Rule> rules) {
        Value merged = null;
        List<Location> places = new ArrayList<>();
        for (Rule rule : rules) {
            Value next = radiationOf.get(rule);
            if (next != null) {
                places.add(rule.at());
                merged = merged != null && merged.isMapping() && next.isMapping() ? overlay(merged, next) : next;
            }
        }
        Radiation radiation = radiations.get(places);
        if (radiation == null) {
            radiation = (merged == null ? Radiation.UNKNOWN : RadiationReader.read(merged)).within(around);
            if (merged != null) {
                RadiationReader.checkPlace(radiation, lookup);
            }
            radiations.put(places, radiation);
        }
        return radiation;
    }

    private static Value overlay(Value earlier, Value later) {
        Set<String> replaced = new HashSet<>();
        later.entries().forEach(entry -> replaced.add(Words.key(entry.key().text())));
        if (replaced.contains("shielding") || replaced.contains("dose")) {
            replaced.addAll(List.of("shielding", "dose"));
        }
        if (!Collections.disjoint(replaced, List.of("normal", "lognormal", "samples"))) {
            replaced.add("rating");
        }
        if (!Collections.disjoint(replaced, List.of("normal", "lognormal", "samples", "variation", "test"))) {
            replaced.addAll(List.of("normal", "lognormal", "samples", "variation", "test", "survival", "confidence"));
        }
        if (replaced.contains("rating")) {
            replaced.addAll(List.of("samples", "survival", "confidence"));
        }
        List<Node.Entry> entries = new ArrayList<>(earlier.entries());
        entries.removeIf(entry -> replaced.contains(Words.key(entry.key().text())));
        entries.addAll(later.entries());
        return new Value(later.name(), new Node.Mapping(entries, later.at()), later.diagnostics());
    }

    private static Set<String> aspects(Value radiation) {
        return !radiation.isMapping()
                ? Set.of("rating")
                : radiation.entries().stream()
                        .map(entry -> Words.key(entry.key().text()))
                        .map(key -> Set.of("shielding", "dose").contains(key)
                                ? "place"
                                : Set.of("rating", "normal", "lognormal", "samples")
                                                .contains(key)
                                        ? "rating"
                                        : key)
                        .collect(Collectors.toSet());
    }
}
