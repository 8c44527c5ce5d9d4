package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.Waiver;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Numeral;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.yaml.Node;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Reads {@code require} and {@code waive}. */
final class RequirementReader {

    private RequirementReader() {}

    static List<Requirement> requirements(Value value, SpecLookup lookup) {
        Section section = value.section("require");
        List<Requirement> requirements = new ArrayList<>();
        for (String key : section.keys()) {
            Metric kind = Metric.of(key);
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

    private static Requirement requirement(Metric kind, Value value, SpecLookup lookup) {
        if (kind == Metric.DERATING) {
            return Requirement.of(DeratingReader.derating(value), value.at());
        }
        String bound = kind == Metric.FIT ? "at-most" : "at-least";
        Node longForm = value.isMapping()
                ? value.node()
                : new Node.Mapping(
                        List.of(new Node.Entry(
                                new Node.Scalar(bound, value.at()), new Node.Scalar(value.text(), value.at()))),
                        value.at());
        Section section = new Value(value.name(), longForm, value.diagnostics()).section(kind.toString());
        Location at = value.at();
        return switch (kind) {
            case DERATING -> throw new IllegalStateException("read above");
            case LIFE, MTTF, MTBF -> {
                Supplier<Time> limit = section.required(bound, Value::time);
                Probability gamma = kind == Metric.LIFE ? section.optional("gamma", RequirementReader::demanded) : null;
                Requirement life = Requirement.of(kind, limit.get().hours(), at);
                yield gamma == null ? life : life.atGamma(gamma);
            }
            case FIT -> {
                Supplier<Double> limit = section.required(bound, RequirementReader::budget);
                Basis basis = section.or("basis", given -> given.oneOf(Basis.values()), Basis.NOMINAL);
                yield Requirement.of(kind, limit.get(), at).on(basis);
            }
            case DOSE_MARGIN ->
                Requirement.of(kind, section.required(bound, Value::factor).get(), at);
            case RELIABILITY -> {
                Supplier<Probability> limit = section.required(bound, RequirementReader::demanded);
                Time time = section.has("at")
                        ? section.optional("at", Value::time)
                        : lookup.mission().duration();
                section.requireSound();
                if (time == null) {
                    throw lookup.lacking(at, "'reliability' needs a time: add 'at', or the mission's 'duration'");
                }
                yield Requirement.reliability(limit.get(), time, at);
            }
            case MIN_OPERATING_TIME -> {
                Supplier<Time> limit = section.required(bound, Value::time);
                Double maxRate = section.optional("max-rate", given -> given.positive(Dimension.RATE));
                Requirement operating = Requirement.of(kind, limit.get().hours(), at);
                yield maxRate == null ? operating : operating.upTo(new Rate(maxRate));
            }
        };
    }

    /** Nobody asks that less than one in a hundred work. */
    private static Probability demanded(Value value) {
        Probability chance = value.chance();
        if (chance.value() < 0.01 && value.text().contains("%")) {
            throw value.refusal(Words.quote(value.text()) + " asks for next to nothing; write "
                    + value.text().replace("%", "").strip() + " without the %, or "
                    + Figures.plain(Figures.decimal(1e4 * chance.value())) + " %");
        }
        return chance;
    }

    private static double budget(Value value) {
        Numeral numeral = Numeral.parse(value.text(), value.at());
        return numeral.unit().isEmpty()
                ? Dimension.RATE.convert(numeral.number(), "FIT", value.text(), value.at())
                : value.rate().fit();
    }

    static Waiver waiver(Value value) {
        Section section = value.section("waiver");
        Supplier<Metric> kind = section.required("requirement", given -> given.oneOf(Metric.values()));
        Supplier<String> reason = section.required("reason", Value::text);
        Supplier<LocalDate> until = section.required("until", RequirementReader::date);
        Metric waived = kind.get();
        OptionalDouble upTo =
                section.or("up-to", given -> OptionalDouble.of(figure(waived, given)), OptionalDouble.empty());
        return new Waiver(waived, reason.get(), until.get(), upTo, value.at());
    }

    private static double figure(Metric kind, Value value) {
        return switch (kind) {
            case DERATING -> (double) value.count();
            case LIFE, MTTF, MIN_OPERATING_TIME, MTBF -> value.time().hours();
            case FIT -> budget(value);
            case DOSE_MARGIN -> value.factor();
            case RELIABILITY -> demanded(value).value();
        };
    }

    private static LocalDate date(Value value) {
        try {
            return LocalDate.parse(value.text());
        } catch (DateTimeException e) {
            throw value.refusal(Words.quote(value.text()) + " is not a date as year-month-day, such as 2027-03-31");
        }
    }
}
