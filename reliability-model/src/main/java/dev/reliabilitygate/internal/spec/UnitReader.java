package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.RateModel;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Waiver;
import dev.reliabilitygate.internal.facts.Endurance;
import dev.reliabilitygate.internal.facts.FactMerger;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.Identity;
import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.facts.Statement;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.fides.TypeNames;
import dev.reliabilitygate.internal.handbook.HandbookRate;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads one unit. */
final class UnitReader {
    private UnitReader() {}

    static Unit read(Value value, Location at, SpecLookup lookup) {
        Section unit = value.section("unit");
        String description = unit.or("description", Value::prose, "");
        boolean shared = unit.or("shared", Value::flag, false);
        List<StatedLaw> laws = LawReader.read(unit);
        Profile profile = unit.has("profile")
                ? unit.optional("profile", lookup.profiles()::named)
                : lookup.mission().profile();
        Supplier<Refusal> noProfile = () -> unit.has("profile")
                ? Refusal.alreadyReported(at)
                : lookup.lacking(
                        unit.at(unit.has("fides") ? "fides" : "bom"),
                        "FIDES needs a life profile: add 'profile' to the mission or to " + Words.quote(value.name())
                                + " (geo, leo, car, or one under 'profiles')");
        Supplier<Profile> needed = () -> Optional.ofNullable(profile).orElseThrow(noProfile);
        List<Assumption> assumed = new ArrayList<>();
        HandbookRate handbook =
                unit.optional("mil-217", given -> RuleReader.handbook(given).rate(lookup.mission(), profile, assumed));
        String source = unit.or("source", Value::text, "");
        Map<Key, Setting> loads = unit.has("mil-217") ? unit.or("fides", FidesReader::loadsAlone, Map.of()) : Map.of();
        Prediction fides = !loads.isEmpty()
                ? null
                : unit.optional("fides", given -> FidesReader.part(given, needed, lookup.mission()));
        Endurance endurance = unit.optional("endurance", given -> {
            if (profile == null) {
                throw unit.has("profile")
                        ? Refusal.alreadyReported(at)
                        : lookup.lacking(
                                given.at(),
                                "'endurance' needs the temperatures of a life profile; add 'profile' to the mission or to the unit");
            }
            return DeratingReader.endurance(given);
        });
        Radiation radiation = unit.or("radiation", RadiationReader::read, Radiation.UNKNOWN);
        BoardReader boards = new BoardReader(lookup, profile, noProfile, radiation);
        Unit.Structure structure = new Unit.Structure(
                unit.or("parts", given -> StructureReader.parts(given, lookup.names()), List.of()),
                unit.optional("bom", given -> boards.read(given, value.name())),
                unit.optional("redundant", given -> StructureReader.redundancy(given, lookup.names())),
                unit.optional("in-redundant-module", given -> StructureReader.pair(given, lookup.names())));
        Unit.Ageing ageing = ageing(unit, laws);
        Unit.FieldRecord record = unit.optional("field-record", given -> fieldRecord(given.section("field-record")));
        String accepted =
                unit.has("accept-assumptions") ? unit.optional("accept-assumptions", Value::text) : boards.accepted();
        List<Requirement> requirements =
                unit.or("require", given -> RequirementReader.requirements(given, lookup), List.of());
        List<Waiver> waivers = unit.or("waive", given -> given.each(RequirementReader::waiver), List.of());
        unit.optional("radiation", given -> {
            RadiationReader.checkPlace(radiation, lookup);
            return radiation;
        });
        unit.requireSound();

        List<RateModel> rates = new ArrayList<>();
        if (fides != null) {
            rates.add(new RateModel.Fides(fides));
        }
        if (handbook != null) {
            rates.add(new RateModel.Handbook(handbook));
        }
        laws.forEach(law -> rates.add(new RateModel.Stated(law)));
        Kind kind = !rates.isEmpty() && rates.get(0) instanceof RateModel.Predicted first ? first.kind() : Kind.UNKNOWN;
        Map<Key, Setting> keys = fides == null ? loads : fides.part().settings();
        FactMerger merger = new FactMerger(new Identity(kind, TypeNames.technologyOf(kind, keys), false, ""), profile);
        keys.forEach((key, setting) -> {
            Property property = Property.of(key);
            if (property != null) {
                merger.offer(Figure.of(property, setting, Origin.of(Source.UNIT, at)));
            }
        });
        if (endurance != null) {
            merger.offer(endurance, Origin.of(Source.UNIT, at));
        }
        if (radiation.isKnown()) {
            merger.offer(Statement.ofRating(radiation, Origin.of(Source.UNIT, at)));
        }
        Part own = new Part(
                merger.merge(radiation),
                List.copyOf(rates),
                new Part.Notes(source, "", List.copyOf(assumed), merger.trail()));
        checkNeighbours(unit, value.name(), at, own, structure, ageing);
        return new Unit(
                value.name(), at, description, shared, own, ageing, structure, record, accepted, requirements, waivers);
    }

    private static Unit.FieldRecord fieldRecord(Section section) {
        return new Unit.FieldRecord(
                LawReader.observed(section),
                section.required("duration", Value::time).get(),
                section.at());
    }

    private static Unit.Ageing ageing(Section unit, List<StatedLaw> laws) {
        unit.atMostOne("standby-rate", "standby-factor");
        Rate waiting = unit.optional("standby-rate", Value::rate);
        Double factor = unit.optional("standby-factor", given -> given.share().value());
        double duty = unit.or("duty", given -> given.share().value(), 1.0);
        double full = laws.stream()
                .mapToDouble(law -> law.isConstant() ? law.law().rate(0) : law.isOnDemand() ? 0 : Double.NaN)
                .sum();
        if (duty < 1
                && waiting != null
                && waiting.perHour() <= full
                && full > 0
                && Stream.of("fides", "mil-217", "parts", "bom", "redundant").noneMatch(unit::has)) {
            factor = waiting.perHour() / full;
            waiting = null;
        }
        if (unit.isSound() && unit.has("duty") && laws.stream().allMatch(StatedLaw::isOnDemand)) {
            unit.forbid(
                    "duty",
                    "applies to a unit's stated rate or laws, and this has none; put it on the parts, or for FIDES give the profile an unpowered phase");
        } else if (unit.isSound() && duty < 1 && (factor == null || duty + factor == 0)) {
            unit.forbid(
                    "duty",
                    factor == null
                            ? "needs to know how the unit ages for the rest of the time; add 'standby-factor'"
                            : "is 0, and so is the standby factor; remove the unit, or give it 'rate: 0 FIT'");
        }
        return new Unit.Ageing(
                unit.optional("burn-in", Value::time),
                waiting,
                factor,
                unit.optional("single-event-rate", Value::rate),
                duty);
    }

    private static void checkNeighbours(
            Section unit, String name, Location at, Part own, Unit.Structure structure, Unit.Ageing ageing) {
        if (!own.hasRate()
                && structure.isEmpty()
                && !own.radiation().isKnown()
                && ageing.singleEventRate() == null
                && own.facts().endurance() == null) {
            throw new Refusal(
                    at,
                    "the unit " + Words.quote(name)
                            + " has no way to fail; give it a 'rate', a law, 'fides', 'mil-217', 'parts', a 'bom' or 'redundant'");
        }
        if (own.predicted() == null && structure.board() == null) {
            if (own.facts().endurance() == null) {
                unit.forbid(
                        "profile",
                        "reaches only a unit's own 'fides' and 'bom', and this has neither; put it on the parts, or on the mission");
            }
            unit.forbid(
                    "accept-assumptions", "means nothing without 'fides' or 'bom'; put it on the unit that has them");
        }

        if (!own.hasRate()) {
            unit.forbid("burn-in", "applies to a unit's own laws, and this has none; put it on the parts");
        }
        if (own.laws().stream().anyMatch(law -> !law.isConstant())) {
            unit.forbid("standby-rate", "needs a constant rate to compare with; use 'standby-factor'");
        }
        unit.requireSound();
    }
}
