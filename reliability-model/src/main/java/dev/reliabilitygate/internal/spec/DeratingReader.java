package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.derating.Limit;
import dev.reliabilitygate.internal.derating.Standards;
import dev.reliabilitygate.internal.facts.Endurance;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.ArrayList;
import java.util.List;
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
            return new Derating(standard(value), List.of());
        }
        Section section = value.section("derating");
        Derating derating = new Derating(
                section.or("standard", DeratingReader::standard, ""),
                section.or("limits", DeratingReader::limits, List.of()));
        section.requireSound();
        if (derating.standard().isEmpty() && derating.own().isEmpty()) {
            throw value.refusal("'derating' sets no limit; give a 'standard', 'limits', or both");
        }
        return derating;
    }

    private static String standard(Value value) {
        String name = Words.key(value.text());
        if (!Standards.names().contains(name)) {
            throw value.refusal(
                    "unknown standard " + Words.quote(value.text()) + Words.suggest(name, Standards.names()));
        }
        return name;
    }

    private static List<Limit> limits(Value value) {
        Section kinds = value.section("derating-limits");
        List<Limit> limits = new ArrayList<>();
        for (String kind : kinds.keys()) {
            limits.addAll(kinds.or(
                    kind,
                    given -> {
                        Section section = given.section("part-limits");
                        List<Limit> own = section.keys().stream()
                                .map(quantity -> Limit.own(
                                        kind,
                                        quantity,
                                        section.or(
                                                quantity,
                                                most -> quantity.equals("junction")
                                                        ? most.celsius()
                                                        : most.share().value(),
                                                0.0)))
                                .toList();
                        section.requireSound();
                        return own;
                    },
                    List.of()));
        }
        kinds.requireSound();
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
