package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.parts.rating.FidesInput;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Reads the keys of a FIDES part. */
final class FidesReader {
    private static final Set<Key> ONLY_CHECKED = EnumSet.of(Key.FAMILY, Key.RATED_TEMPERATURE);

    private FidesReader() {}

    static Map<Key, Setting> settings(Value value) {
        Section section = value.section("fides");
        Map<Key, Setting> settings = new EnumMap<>(Key.class);
        for (String name : section.keys()) {
            Key key = Key.of(name);
            section.optional(name, given -> settings.put(key, setting(key, given)));
        }
        section.requireSound();
        return settings;
    }

    static Setting setting(Key key, Value value) {
        return key.takesAnswers() && value.isMapping()
                ? questionnaire(value)
                : key.parse(value.text(), value.at(), Setting.Source.SPEC);
    }

    static Setting questionnaire(Value value) {
        Map<String, Setting> answers = new LinkedHashMap<>();
        for (Node.Entry entry : value.entries()) {
            if (answers.put(
                            Words.key(entry.key().text()),
                            Setting.word(value.of(entry).text(), entry.value().at()))
                    != null) {
                throw new Refusal(
                        entry.key().at(),
                        "duplicate key " + Words.quote(entry.key().text()) + "; keep one");
            }
        }
        return Setting.questionnaire(answers, value.at());
    }

    /** A unit's own part. Every key must be one of its family's. */
    static Prediction predict(Value value, Map<Key, Setting> given, PartFacts facts, Profile profile, Mission mission) {
        Map<Key, Setting> settings = new EnumMap<>(Key.class);
        settings.putAll(mission.factors());
        settings.putAll(given);
        Family family = new FidesPart(settings, value.at(), profile).family();
        int before = value.diagnostics().errorCount();
        for (Map.Entry<Key, Setting> setting : given.entrySet()) {
            if (!family.takes(setting.getKey())) {
                value.diagnostics()
                        .error(
                                setting.getValue().at(),
                                "'" + setting.getKey() + "' means nothing for a FIDES " + family + "; remove it");
            }
        }
        if (value.diagnostics().errorCount() > before) {
            throw Refusal.alreadyReported(value.at());
        }
        Prediction prediction = new FidesPart(FidesInput.of(family, settings, facts), value.at(), profile).predict();
        for (Map.Entry<Key, Setting> setting : given.entrySet()) {
            if (!ONLY_CHECKED.contains(setting.getKey())
                    && !setting.getKey().isOfDerating()
                    && !prediction.uses(setting.getKey())) {
                value.diagnostics()
                        .warn(
                                setting.getValue().at(),
                                "'" + setting.getKey() + "' has no effect on the rate of this " + prediction.model());
            }
        }
        return prediction;
    }
}
