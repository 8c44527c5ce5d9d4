package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.rules.RuleStack;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays the rules' keys over a row's, and predicts. Parts that differ only in what FIDES does not use share one calculation. */
public final class FidesRater {
    private final Surroundings around;
    private final Map<Object, Prediction> predictions = new HashMap<>();

    public FidesRater(Surroundings around) {
        this.around = around;
    }

    /** What was recognised, with the mission's factors and the rules' keys laid over it. */
    public Map<Key, Setting> keys(Model.Fides recognised, RuleStack said) {
        if (said.keys().isEmpty() && around.mission().factors().isEmpty()) {
            return recognised.settings();
        }
        Map<Key, Setting> keys = new EnumMap<>(Key.class);
        keys.putAll(recognised.settings());
        keys.putAll(around.mission().factors());
        Setting named = said.keys().get(Key.PACKAGE);
        if (named != null && isAssumed(keys.get(Key.PINS)) && !Tables.SHIPPED.isIcPackage(named.text())) {
            keys.remove(Key.PINS);
        }
        Family family = recognised.family();
        for (Map.Entry<Key, Setting> setting : said.keys().entrySet()) {
            if (family.takes(setting.getKey())) {
                keys.put(setting.getKey(), setting.getValue());
            }
        }
        return keys;
    }

    private static boolean isAssumed(@Nullable Setting setting) {
        return setting != null && setting.source() == Setting.Source.ASSUMED;
    }

    /** A load whose rating is not known leaves the stress assumed. */
    private static FidesPart withoutAnUnratedLoad(FidesPart part) {
        Load load = part.stressedBy();
        if (load == null || !part.settings().containsKey(load.applied())) {
            return part;
        }
        Setting rating = part.settings().get(load.rated());
        return rating == null || isAssumed(rating) ? part.without(load.applied()) : part;
    }

    public Prediction predict(Candidate candidate, PartFacts facts, BomEntry entry, Profile profile) {
        Family family = ((Model.Fides) candidate.model()).family();
        Map<Key, Setting> keys = FidesInput.of(family, candidate.keys(), facts);
        if (family == Family.CAPACITOR) {
            LargestCeramics.consult(candidate.reading().text(Fact.SIZE), keys);
        }
        FidesPart part = new FidesPart(keys, entry.at(), profile);
        if (facts.isLoaded()) {
            part = withoutAnUnratedLoad(part.withoutIdleNetLoads());
        }
        Object likeness = part.likeness();
        Prediction alike = predictions.get(likeness);
        if (alike == null) {
            alike = part.predict();
            predictions.put(likeness, alike);
        }
        return alike.forAlike(part);
    }
}
