package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.Waiver;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Numeral;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.yaml.Node;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Reads {@code require} and {@code waive}. */
final class RequirementReader {
    private static final Probability GAMMA = new Probability(0.999, 0.001);

    private enum Basis {
        NOMINAL,
        WORST_CASE
    }

    private RequirementReader() {}

    static List<Requirement> requirements(Value value, SpecLookup lookup) {
        Section section = value.section(Grammar.REQUIRE);
        List<Requirement> requirements = new ArrayList<>();
        for (String key : section.keys()) {
            Requirement.Kind kind =
                    Requirement.Kind.valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
            requirements.addAll(section.or(
                    key,
                    limits -> {
                        if (limits.items().isEmpty()) {
                            throw limits.refusal("'" + key
                                    + "' is an empty list, which requires nothing; give a limit, or remove it");
                        }
                        return limits.each(limit -> requirement(kind, limit, lookup));
                    },
                    List.of()));
        }
        section.requireSound();
        if (requirements.isEmpty()) {
            throw value.refusal("'require' is empty; give a requirement, or remove it");
        }
        return requirements;
    }

    private static Requirement requirement(Requirement.Kind kind, Value value, SpecLookup lookup) {
        String bound = kind == Requirement.Kind.FIT ? "at-most" : "at-least";
        Node longForm = value.isMapping()
                ? value.node()
                : new Node.Mapping(
                        List.of(new Node.Entry(
                                new Node.Scalar(bound, value.at()), new Node.Scalar(value.text(), value.at()))),
                        value.at());
        Section section = new Value(value.name(), longForm, value.diagnostics()).section(Grammar.valueOf(kind.name()));
        Location at = value.at();
        return switch (kind) {
            case LIFE, MTTF -> {
                Supplier<Time> limit = section.required(bound, Value::time);
                Probability gamma = section.or("gamma", Value::chance, GAMMA);
                yield new Requirement(kind, limit.get().hours(), gamma, null, false, null, at);
            }
            case FIT -> {
                Supplier<Double> limit = section.required(bound, RequirementReader::budget);
                Basis basis = section.or("basis", given -> given.oneOf(Basis.values()), Basis.NOMINAL);
                yield new Requirement(kind, limit.get(), GAMMA, null, basis == Basis.WORST_CASE, null, at);
            }
            case DOSE_MARGIN ->
                new Requirement(kind, section.required(bound, Value::factor).get(), GAMMA, null, false, null, at);
            case RELIABILITY -> {
                Supplier<Probability> limit = section.required(bound, Value::chance);
                Time time = section.has("at")
                        ? section.optional("at", Value::time)
                        : lookup.mission().duration();
                section.requireSound();
                if (time == null) {
                    throw lookup.lacking(at, "'reliability' needs a time: add 'at', or the mission's 'duration'");
                }
                yield new Requirement(kind, limit.get().value(), limit.get(), time, false, null, at);
            }
            case MIN_OPERATING_TIME -> {
                Supplier<Time> limit = section.required(bound, Value::time);
                Double maxRate = section.optional("max-rate", given -> given.positive(Dimension.RATE));
                yield new Requirement(
                        kind, limit.get().hours(), GAMMA, null, false, maxRate == null ? null : new Rate(maxRate), at);
            }
        };
    }

    private static double budget(Value value) {
        Numeral numeral = Numeral.parse(value.text(), value.at());
        return numeral.unit().isEmpty()
                ? Dimension.RATE.convert(numeral.number(), "FIT", value.text(), value.at())
                : value.rate().fit();
    }

    static Waiver waiver(Value value) {
        Section section = value.section(Grammar.WAIVER);
        Supplier<Requirement.Kind> kind =
                section.required("requirement", given -> given.oneOf(Requirement.Kind.values()));
        Supplier<String> reason = section.required("reason", Value::text);
        Supplier<LocalDate> until = section.required("until", RequirementReader::date);
        return new Waiver(kind.get(), reason.get(), until.get(), value.at());
    }

    private static LocalDate date(Value value) {
        try {
            return LocalDate.parse(value.text());
        } catch (DateTimeException e) {
            throw value.refusal(Words.quote(value.text()) + " is not a date as year-month-day, such as 2027-03-31");
        }
    }
}
