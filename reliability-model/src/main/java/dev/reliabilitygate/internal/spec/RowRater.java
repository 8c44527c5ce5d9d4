package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Recogniser;
import dev.reliabilitygate.internal.bom.Recognition;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides what a BOM row is: what was recognised, with the matching rules laid over it in order. */
final class RowRater {
    private final SpecLookup lookup;
    private final Supplier<Profile> profile;
    private final Radiation around;
    private final Recogniser recogniser = new Recogniser();
    private final Map<String, Prediction> predictions = new HashMap<>();
    private final Map<String, Radiation> radiations = new HashMap<>();
    private final Set<Setting> heeded = Collections.newSetFromMap(new IdentityHashMap<>());

    RowRater(SpecLookup lookup, Supplier<Profile> profile, Radiation around) {
        this.lookup = lookup;
        this.profile = profile;
        this.around = around;
    }

    Board.Treatment treat(BomEntry entry, List<Rule> rules) {
        Rule decisive = null;
        Map<Key, Setting> given = new EnumMap<>(Key.class);
        for (Rule rule : rules) {
            // Keys that only tune a FIDES part bring an ignored part back, but do not displace a rate or a unit.
            if (rule.ignore() != null
                    || rule.unit() != null
                    || rule.rate() != null
                    || rule.fides().containsKey(Key.FAMILY)) {
                decisive = rule;
            } else if (decisive != null
                    && decisive.ignore() != null
                    && !rule.fides().isEmpty()
                    && recogniser.recognise(entry) instanceof Recognition.Rated) {
                decisive = null;
            }
            for (Key key : rule.fides().keySet()) {
                given.keySet().removeAll(key.rivals());
            }
            given.putAll(rule.fides());
        }
        if (decisive != null && decisive.ignore() != null) {
            return new Board.Ignored(decisive.ignore());
        }
        if (decisive != null && decisive.unit() != null) {
            return new Board.Delegated(decisive.unit());
        }
        Radiation radiation = radiation(rules);
        Recognition recognition = recogniser.recognise(entry);
        Setting named = given.get(Key.FAMILY);
        if (decisive != null && decisive.rate() != null) {
            return new Board.Rated(new Part(
                    List.of(decisive.rate()),
                    null,
                    orImmune(
                            radiation,
                            recognition instanceof Recognition.Rated rated ? family(rated.settings()) : null)));
        }
        if (recognition instanceof Recognition.Rated rated
                && (named == null || family(rated.settings()) == Family.of(named))) {
            return rate(entry, rated.settings(), given, radiation);
        }
        if (named != null) {
            return rate(entry, recogniser.as(Family.of(named), entry), given, radiation);
        }
        return recognition instanceof Recognition.Unrated unrated
                ? new Board.Unrated(unrated.reason(), radiation)
                : new Board.Ignored(((Recognition.Ignored) recognition).reason());
    }

    private static Family family(Map<Key, Setting> settings) {
        return Family.of(requireNonNull(settings.get(Key.FAMILY)));
    }

    private static Radiation orImmune(Radiation radiation, @Nullable Family family) {
        return !radiation.isKnown() && family != null && family.immune() ? Radiation.IMMUNE : radiation;
    }

    private Board.Treatment rate(
            BomEntry entry, Map<Key, Setting> recognised, Map<Key, Setting> given, Radiation radiation) {
        Family family = family(recognised);
        Map<Key, Setting> settings = new EnumMap<>(recognised);
        settings.putAll(lookup.mission().factors());
        for (Map.Entry<Key, Setting> setting : given.entrySet()) {
            if (family.takes(setting.getKey())) {
                settings.put(setting.getKey(), setting.getValue());
                heeded.add(setting.getValue());
            }
        }
        if (given.containsKey(Key.RISE) && !settings.containsKey(Key.RATED_POWER)) {
            settings.remove(Key.POWER);
        }
        StringBuilder identity = new StringBuilder();
        for (Map.Entry<Key, Setting> setting : settings.entrySet()) {
            Setting value = setting.getValue();
            identity.append(setting.getKey())
                    .append(value.source())
                    .append(value.source() == Setting.Source.SPEC ? value.at() : value.text())
                    .append('\n');
        }
        Prediction prediction = predictions.get(identity.toString());
        if (prediction == null) {
            FidesPart part = new FidesPart(settings, entry.at(), profile.get());
            try {
                prediction = part.predict();
            } catch (Refusal refusal) {
                // What the row lacks leaves it unrated; what a rule gets wrong is the spec's error.
                if (!refusal.at().equals(entry.at())) {
                    lookup.diagnostics()
                            .error(
                                    refusal.at(),
                                    "for " + entry.designator() + " ("
                                            + entry.at().fileAndLine() + "): " + refusal.reason());
                }
                return new Board.Unrated(refusal.reason(), orImmune(radiation, family));
            }
            predictions.put(identity.toString(), prediction);
        }
        return new Board.Rated(new Part(List.of(), prediction, orImmune(radiation, family)));
    }

    /** The rules' radiation keys, later ones winning. */
    private Radiation radiation(List<Rule> rules) {
        Value merged = null;
        StringBuilder identity = new StringBuilder();
        for (Rule rule : rules) {
            Value next = rule.radiation();
            if (next != null) {
                identity.append(rule.at()).append('\n');
                merged = merged != null && merged.isMapping() && next.isMapping() ? overlay(merged, next) : next;
            }
        }
        Radiation radiation = radiations.get(identity.toString());
        if (radiation == null) {
            radiation = (merged == null ? Radiation.UNKNOWN : RadiationReader.read(merged)).within(around);
            if (merged != null) {
                RadiationReader.checkPlace(radiation, merged.at(), lookup);
            }
            radiations.put(identity.toString(), radiation);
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

    void warnOfIdleKeys(Rule rule) {
        for (Map.Entry<Key, Setting> setting : rule.fides().entrySet()) {
            if (!heeded.contains(setting.getValue())) {
                lookup.diagnostics()
                        .warn(
                                setting.getValue().at(),
                                "'" + setting.getKey()
                                        + "' reaches none of the rows that this rule matches: they are of another family, not recognised, or settled by another rule");
            }
        }
    }
}
