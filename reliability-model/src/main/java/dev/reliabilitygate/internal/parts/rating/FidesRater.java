package dev.reliabilitygate.internal.parts.rating;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import dev.reliabilitygate.internal.parts.rules.Rule;
import dev.reliabilitygate.internal.parts.rules.RuleStack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays the rules' keys over a row's, and predicts. Parts that differ only in what FIDES does not use share one calculation. */
public final class FidesRater {
    private final Surroundings around;
    private final Map<Object, Prediction> predictions = new HashMap<>();
    private final Set<Setting> heeded = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Location, Unrated> unratedLoads = new LinkedHashMap<>();

    /** The rows on which one load has no effect. */
    private record Unrated(Load load, List<String> designators) {}

    public FidesRater(Surroundings around) {
        this.around = around;
    }

    public boolean heeded(Setting setting) {
        return heeded.contains(setting);
    }

    /** All that is known of the part. */
    public Map<Key, Setting> keys(Model.Fides recognised, Reading reading, RuleStack said, List<Rule> rules) {
        Family family = Family.of(requireNonNull(recognised.settings().get(Key.FAMILY)));
        Map<Key, Setting> keys = new EnumMap<>(Key.class);
        keys.putAll(recognised.settings());
        keys.putAll(around.mission().factors());
        if (said.keys().containsKey(Key.PACKAGE)
                && isAssumed(keys.get(Key.PINS))
                && !Tables.SHIPPED.isIcPackage(
                        requireNonNull(said.keys().get(Key.PACKAGE)).text())) {
            keys.remove(Key.PINS);
        }
        for (Map.Entry<Key, Setting> setting : said.keys().entrySet()) {
            if (family.takes(setting.getKey())) {
                keys.put(setting.getKey(), setting.getValue());
                if (said.settles() == null || setting.getKey().isOfDerating()) {
                    heeded.add(setting.getValue());
                }
            }
        }
        Load load = FidesPart.stressedBy(keys);
        if (load != null) {
            RuleStack.dropDisplaced(keys, Key.STRESS, load.applied(), rules);
        }
        if (family != Family.RESISTOR && family.models(Key.POWER) && !keys.containsKey(Key.RATED_POWER)) {
            RuleStack.dropDisplaced(keys, Key.RISE, Key.POWER, rules);
        }
        if (family == Family.CAPACITOR) {
            LargestCeramics.consult(reading.text(Fact.SIZE), keys);
        }
        return keys;
    }

    private static boolean isAssumed(@Nullable Setting setting) {
        return setting != null && setting.source() == Setting.Source.ASSUMED;
    }

    /** A load whose rating is not known leaves the stress assumed. */
    public Prediction predict(Map<Key, Setting> keys, BomEntry entry, Profile profile) {
        FidesPart part = new FidesPart(keys, entry.at(), profile).withoutIdleNetLoads();
        Load load = part.stressedBy();
        Setting given = load == null ? null : part.settings().get(load.applied());
        if (load != null && given != null && (!keys.containsKey(load.rated()) || isAssumed(keys.get(load.rated())))) {
            unratedLoads
                    .computeIfAbsent(given.at(), at -> new Unrated(load, new ArrayList<>()))
                    .designators()
                    .add(entry.designator());
            part = part.without(load.applied());
        }
        Object likeness = part.likeness();
        Prediction alike = predictions.get(likeness);
        if (alike == null) {
            alike = part.predict();
            predictions.put(likeness, alike);
        }
        return alike.forAlike(part);
    }

    public void warnOfUnratedLoads() {
        unratedLoads.forEach((at, unrated) -> around.diagnostics()
                .warn(
                        at,
                        "'" + unrated.load().applied() + "' gives no stress for " + Words.some(unrated.designators(), 6)
                                + " and their like, whose rating is not known, so the stress stays assumed; add '"
                                + unrated.load().rated() + "'"));
    }

    /** For a part that FIDES does not rate: the keys that derating uses. */
    public Map<Key, Setting> loads(RuleStack said) {
        Map<Key, Setting> keys = new EnumMap<>(Key.class);
        keys.putAll(said.keys());
        keys.forEach((key, setting) -> {
            if (key.isOfDerating()) {
                heeded.add(setting);
            }
        });
        return keys;
    }
}
