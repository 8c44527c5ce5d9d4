package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.derating.Limit;
import dev.reliabilitygate.internal.derating.Standard;
import dev.reliabilitygate.internal.facts.Endurance;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.LoadKind;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code derating} and {@code endurance}. */
final class DeratingReader {
    private static final Pattern LIFE_AT = Pattern.compile("(?i)(.+?)(?: at |@)(.+)");

    private DeratingReader() {}

    static Derating derating(Value value) {
        if (!value.isMapping()) {
            return new Derating(standard(value), List.of(), OptionalDouble.empty());
        }
        Section section = value.section("derating");
        Derating derating = new Derating(
                section.optional("standard", DeratingReader::standard),
                section.or("limits", DeratingReader::limits, List.of()),
                section.or("temperature", given -> OptionalDouble.of(given.celsius()), OptionalDouble.empty()));
        section.requireSound();
        if (derating.standard() == null && derating.own().isEmpty()) {
            throw value.refusal("'derating' sets no limit; give a 'standard', 'limits', or both");
        }
        return derating;
    }

    private static Standard standard(Value value) {
        return new Value("standard", value.node(), value.diagnostics()).oneOf(Standard.values());
    }

    private static List<Limit> limits(Value value) {
        Section kinds = value.section("derating-limits");
        List<Limit> limits = new ArrayList<>();
        for (String kind : kinds.keys()) {
            limits.addAll(kinds.or(kind, given -> limits(Kind.of(kind), given.section("part-limits")), List.of()));
        }
        kinds.requireSound();
        return limits;
    }

    private static List<Limit> limits(Kind kind, Section section) {
        section.atMostOne("junction", "temperature");
        if (kind != Kind.DISCRETE) {
            section.forbid("gate-voltage", "is a limit on transistors; put it under 'discrete'");
        }
        List<Limit> limits = new ArrayList<>();
        for (String key : section.keys()) {
            LoadKind quantity = LoadKind.named(key).orElseThrow();
            double most = section.or(
                    key,
                    given -> quantity.isATemperature()
                            ? given.celsius()
                            : given.share().value(),
                    0.0);
            limits.add(Limit.own(kind, quantity, most));
        }
        section.requireSound();
        return limits;
    }

    static Endurance endurance(Value value) {
        if (!value.isMapping()) {
            Matcher words = LIFE_AT.matcher(value.text());
            if (!words.matches()) {
                throw value.refusal("an endurance is a life at a temperature; write it as '2000 h at 105 C'");
            }
            Function<String, Value> piece =
                    text -> new Value(value.name(), new Node.Scalar(text.strip(), value.at()), value.diagnostics());
            return new Endurance(
                    piece.apply(words.group(1)).time().hours(),
                    piece.apply(words.group(2)).celsius(),
                    0);
        }
        Section section = value.section("endurance");
        Supplier<Time> life = section.required("life", Value::time);
        Supplier<Double> at = section.required("at", Value::celsius);
        double rise = section.or("rise", given -> given.quantity(Dimension.TEMPERATURE_STEP), 0.0);
        return new Endurance(life.get().hours(), at.get(), rise);
    }
}
