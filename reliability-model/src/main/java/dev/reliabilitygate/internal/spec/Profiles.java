package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.fides.Dispute;
import dev.reliabilitygate.internal.fides.Phase;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Questionnaires;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Numeral;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** Reads the spec's life profiles, and finds one by name among them and the built-in ones. */
final class Profiles {
    private final Tables tables;
    private final Set<String> declared;
    private final Map<String, Profile> read = new HashMap<>();

    Profiles(Map<String, Node.Entry> sources, Tables tables, Diagnostics diagnostics) {
        this.tables = tables;
        this.declared = sources.keySet();
        for (Map.Entry<String, Node.Entry> source : sources.entrySet()) {
            Value value = new Value(source.getKey(), source.getValue().value(), diagnostics);
            try {
                List<Phase> phases = value.each(item -> phase(item.section("phase")));
                if (phases.isEmpty()) {
                    throw value.refusal("the profile " + Words.quote(value.name()) + " needs at least one phase");
                }
                read.put(value.name(), new Profile(value.name(), phases, tables));
            } catch (Refusal refusal) {
                diagnostics.record(refusal);
            }
        }
    }

    Profile named(Value mention) {
        String written = mention.text();
        List<String> alike = new ArrayList<>(declared);
        alike.removeIf(name -> declared.contains(written) ? !name.equals(written) : !name.equalsIgnoreCase(written));
        if (alike.size() == 1) {
            Profile profile = read.get(alike.get(0));
            if (profile == null) {
                throw Refusal.alreadyReported(mention.at());
            }
            return profile;
        }
        Set<String> known = new LinkedHashSet<>(Profile.builtInNames(tables));
        if (alike.isEmpty() && known.contains(Words.key(written))) {
            return read.computeIfAbsent(Words.key(written), name -> Profile.builtIn(name, tables));
        }
        known.addAll(declared);
        throw mention.refusal("unknown profile " + Words.quote(written) + Words.suggest(written, known));
    }

    private Phase phase(Section section) {
        Set<Dispute> disputes = EnumSet.noneOf(Dispute.class);
        String name = section.or("phase", Value::text, "line " + section.at().line());
        Supplier<Time> duration = section.required("duration", Value::time);
        Supplier<Boolean> powered = section.required("powered", Value::flag);
        Supplier<Double> temperature = section.required("temperature", Value::celsius);
        Supplier<DoubleUnaryOperator> humidity = section.required("humidity", Profiles::humidity);
        Phase.Cycles cycles = section.or("cycles", value -> cycles(value.section("cycles")), Phase.Cycles.NONE);
        double vibration = section.or("vibration", value -> value.quantity(Dimension.VIBRATION), 0.0);
        double chemical = section.or("pollution", value -> chemical(value.section("pollution"), disputes), 0.0);
        Supplier<Double> application = section.required("application", value -> application(value, disputes));
        double relative = humidity.get().applyAsDouble(temperature.get());
        if (!(relative <= 100)) {
            section.diagnostics()
                    .warn(
                            section.at("humidity"),
                            "the sealed air would condense at " + Figures.of(temperature.get())
                                    + " C, which FIDES does not model; 100 % is used");
            relative = 100;
        }
        Phase phase = new Phase(
                name,
                duration.get().hours(),
                powered.get(),
                temperature.get(),
                relative,
                cycles,
                vibration,
                chemical,
                application.get(),
                disputes);
        phase.doubts()
                .forEach(
                        doubt -> section.diagnostics().warn(section.at(), "phase " + Words.quote(name) + ": " + doubt));
        return phase;
    }

    /** Per cent, as a function of the phase's temperature. */
    private static DoubleUnaryOperator humidity(Value value) {
        if (!value.isMapping()) {
            double percent = 100 * value.share().value();
            return temperature -> percent;
        }
        Section sealed = value.section("sealed-humidity");
        Supplier<Probability> relative = sealed.required("relative", Value::share);
        Supplier<Double> sealedAt = sealed.required("sealed-at", Value::celsius);
        sealed.requireSound();
        return temperature -> Phase.sealedHumidity(100 * relative.get().value(), sealedAt.get(), temperature);
    }

    private static Phase.Cycles cycles(Section section) {
        Supplier<Double> count =
                section.required("count", value -> Numeral.plain(value.text(), value.at()) == 0 ? 0 : value.factor());
        Supplier<Double> swing = section.required("swing", value -> value.quantity(Dimension.TEMPERATURE_STEP));
        Supplier<Time> length = section.required("length", Value::time);
        Supplier<Double> peak = section.required("peak", Value::celsius);
        return new Phase.Cycles(count.get(), swing.get(), length.get().hours(), peak.get());
    }

    private double chemical(Section section, Set<Dispute> disputes) {
        double product = 1;
        for (String kind : Questionnaires.POLLUTION) {
            double usual = Questionnaires.pollution(
                    tables, kind, Setting.word(kind.equals("enclosure") ? "hermetic" : "low", section.at()));
            product *= section.or(
                    kind,
                    value -> Questionnaires.pollution(tables, kind, Setting.word(value.text(), value.at())),
                    usual);
        }
        section.requireSound();
        if (product > 0 && section.or("environment", Value::text, "").equalsIgnoreCase("high")) {
            disputes.add(Dispute.HIGH_POLLUTION);
        }
        if (!section.has("enclosure") && !section.keys().isEmpty()) {
            section.diagnostics()
                    .warn(
                            section.at(),
                            "the enclosure is hermetic unless it says otherwise, so this pollution has no effect; add 'enclosure: non-hermetic' if it is open");
        }
        return product;
    }

    private double application(Value value, Set<Dispute> disputes) {
        if (value.isMapping()) {
            disputes.add(Dispute.APPLICATION_WEIGHTS);
            return Questionnaires.application(tables, FidesReader.questionnaire(value));
        }
        double factor = value.factor();
        if (factor < 1 || factor > 10) {
            throw value.refusal("'application' is " + Words.quote(value.text()) + ", but takes 1 to 10");
        }
        return factor;
    }
}
