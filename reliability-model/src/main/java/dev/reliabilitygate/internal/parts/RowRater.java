package dev.reliabilitygate.internal.parts;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.Radiation;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides what a BOM row is: what was recognised, with the matching rules laid over it in order. */
public final class RowRater {
    private final Mission mission;
    private final Diagnostics diagnostics;
    private final Supplier<Profile> profile;
    private final Function<List<Rule>, Radiation> radiationByRules;
    private final Recogniser recogniser = new Recogniser();
    private final Map<String, Prediction> predictions = new HashMap<>();

    private final Set<Setting> heeded = Collections.newSetFromMap(new IdentityHashMap<>());

    public RowRater(
            Mission mission,
            Supplier<Profile> profile,
            Function<List<Rule>, Radiation> radiationByRules,
            Diagnostics diagnostics) {
        this.mission = mission;
        this.profile = profile;
        this.radiationByRules = radiationByRules;
        this.diagnostics = diagnostics;
    }

    /** The board of these entries; {@code at} is where the spec names it. */
    public Board board(String file, Location at, List<BomEntry> entries, List<Rule> rules) {
        List<Board.Group> groups = new ArrayList<>();
        BitSet used = new BitSet();
        int before = diagnostics.errorCount();
        for (LikeRows like : LikeRows.sort(entries, rules)) {
            used.or(like.rules());
            List<Rule> matching = like.rules().stream().mapToObj(rules::get).toList();
            groups.add(new Board.Group(like.entries(), treat(like.entries().get(0), matching)));
        }
        if (diagnostics.errorCount() > before) {
            throw Refusal.alreadyReported(at);
        }
        for (int i = 0; i < rules.size(); i++) {
            if (used.get(i)) {
                warnOfIdleKeys(rules.get(i));
            } else {
                diagnostics.warn(rules.get(i).at(), "this rule matches no fitted part of " + file);
            }
        }
        return new Board(
                file,
                at,
                groups,
                entries.stream().filter(entry -> !entry.fitted()).toList());
    }

    private Board.Treatment treat(BomEntry entry, List<Rule> rules) {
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
        Radiation radiation = radiationByRules.apply(rules);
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
        settings.putAll(mission.factors());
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
                    diagnostics.error(
                            refusal.at(),
                            "for " + entry.designator() + " (" + entry.at().fileAndLine() + "): " + refusal.reason());
                }
                return new Board.Unrated(refusal.reason(), orImmune(radiation, family));
            }
            predictions.put(identity.toString(), prediction);
        }
        return new Board.Rated(new Part(List.of(), prediction, orImmune(radiation, family)));
    }

    void warnOfIdleKeys(Rule rule) {
        for (Map.Entry<Key, Setting> setting : rule.fides().entrySet()) {
            if (!heeded.contains(setting.getValue())) {
                diagnostics.warn(
                        setting.getValue().at(),
                        "'" + setting.getKey()
                                + "' reaches none of the rows that this rule matches: they are of another family, not recognised, or settled by another rule");
            }
        }
    }
}
