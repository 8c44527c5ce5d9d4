package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.Waiver;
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

    private static final String AT_LEAST = "at-least";
    private static final String AT_MOST = "at-most";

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
        return switch (kind) {
            case LIFE -> life(longForm(kind, value));
            case RELIABILITY -> reliability(longForm(kind, value), lookup);
            case MIN_OPERATING_TIME -> operatingTime(longForm(kind, value));
            case FIT -> fit(longForm(kind, value));
            case MTTF -> new Requirement.Mttf(hours(longForm(kind, value)).get(), value.at());
            case MTBF -> new Requirement.Mtbf(hours(longForm(kind, value)).get(), value.at());
            case DOSE_MARGIN ->
                new Requirement.LeastDoseMargin(
                        longForm(kind, value).required(AT_LEAST, Value::factor).get(), value.at());
            case DERATING -> new Requirement.Derated(DeratingReader.derating(value), value.at());
        };
    }

    /** A bare limit stands for a mapping that has only that. */
    private static Section longForm(Metric kind, Value value) {
        if (value.isMapping()) {
            return value.section(kind.toString());
        }
        Node.Entry limit = new Node.Entry(
                new Node.Scalar(kind.isACeiling() ? AT_MOST : AT_LEAST, value.at()),
                new Node.Scalar(value.text(), value.at()));
        return new Value(value.name(), new Node.Mapping(List.of(limit), value.at()), value.diagnostics())
                .section(kind.toString());
    }

    private static Supplier<Double> hours(Section section) {
        return section.required(AT_LEAST, given -> given.time().hours());
    }

    private static Requirement life(Section section) {
        Supplier<Double> limit = hours(section);
        Probability gamma = section.or("gamma", RequirementReader::demanded, Requirement.USUAL_GAMMA);
        return new Requirement.Life(limit.get(), gamma, section.at());
    }

    private static Requirement reliability(Section section, SpecLookup lookup) {
        Supplier<Probability> limit = section.required(AT_LEAST, RequirementReader::demanded);
        Time time = section.has("at")
                ? section.optional("at", Value::time)
                : lookup.mission().duration();
        section.requireSound();
        if (time == null) {
            throw lookup.lacking(section.at(), "'reliability' needs a time: add 'at', or the mission's 'duration'");
        }
        return new Requirement.Reliability(limit.get(), time, section.at());
    }

    private static Requirement operatingTime(Section section) {
        Supplier<Double> limit = hours(section);
        Rate maxRate = section.optional("max-rate", given -> new Rate(given.positive(Dimension.RATE)));
        return new Requirement.MinOperatingTime(limit.get(), maxRate, section.at());
    }

    private static Requirement fit(Section section) {
        Supplier<Double> limit = section.required(AT_MOST, RequirementReader::budget);
        Basis basis = section.or("basis", given -> given.oneOf(Basis.values()), Basis.NOMINAL);
        return new Requirement.Fit(limit.get(), basis, section.at());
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
