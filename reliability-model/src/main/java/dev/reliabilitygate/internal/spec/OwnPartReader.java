package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.RateModel;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.facts.Dielectrics;
import dev.reliabilitygate.internal.facts.Endurance;
import dev.reliabilitygate.internal.facts.FactMerger;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.Identity;
import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.facts.Statement;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.fides.TypeNames;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.parts.rating.FidesInput;
import dev.reliabilitygate.internal.parts.rating.PartTraits;
import dev.reliabilitygate.internal.parts.rules.HandbookPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a unit is in itself, apart from what it holds: its facts, and the ways in which it gets a rate. */
final class OwnPartReader {
    private final Section unit;
    private final Origin origin;
    private final SpecLookup lookup;
    private final @Nullable Profile profile;
    private final Supplier<Refusal> noProfile;

    OwnPartReader(
            Section unit, Location at, SpecLookup lookup, @Nullable Profile profile, Supplier<Refusal> noProfile) {
        this.unit = unit;
        this.origin = Origin.of(Source.UNIT, at);
        this.lookup = lookup;
        this.profile = profile;
        this.noProfile = noProfile;
    }

    /** Errors go to the unit's section, and leave the part incomplete. */
    Part read() {
        List<StatedLaw> laws = LawReader.read(unit);
        HandbookPart handbook = unit.optional("mil-217", RuleReader::handbook);
        Map<Key, Setting> given = unit.optional("fides", FidesReader::settings);
        Map<Key, Setting> keys = given == null ? Map.of() : given;
        Identity identity = identity(keys, handbook);
        FactMerger merger = new FactMerger(identity, profile);
        PartFacts facts = facts(keys, identity, merger);

        List<RateModel> rates = new ArrayList<>();
        boolean ratedOtherwise = !laws.isEmpty() || unit.has("mil-217") || unit.has("kind");
        if (given != null && ratedOtherwise && onlyDescribes(given)) {
            refuseWhatMeansNothing(given, identity);
        } else if (given != null) {
            Supplier<Profile> needed = () -> Optional.ofNullable(profile).orElseThrow(noProfile);
            unit.optional(
                    "fides",
                    value -> rates.add(new RateModel.Fides(
                            FidesReader.predict(value, given, facts, needed.get(), lookup.mission()))));
        }
        List<Assumption> assumed = new ArrayList<>();
        if (handbook != null) {
            unit.optional(
                    "mil-217",
                    value -> rates.add(new RateModel.Handbook(handbook.rate(lookup.mission(), profile, assumed))));
        }
        for (StatedLaw law : laws) {
            rates.add(new RateModel.Stated(law));
        }
        return new Part(
                facts,
                List.copyOf(rates),
                new Part.Notes(unit.or("source", Value::text, ""), "", List.copyOf(assumed), merger.trail()));
    }

    /** Its {@code kind}, or else what its family or its type in the handbook says. */
    private Identity identity(Map<Key, Setting> keys, @Nullable HandbookPart handbook) {
        Setting named = keys.get(Key.FAMILY);
        Kind ofFamily = named == null
                ? Kind.UNKNOWN
                : Family.named(named.text()).map(Family::kind).orElse(Kind.UNKNOWN);
        Kind kind = unit.or("kind", OwnPartReader::kind, ofFamily);
        if (kind.immune() && ofFamily != Kind.UNKNOWN && !ofFamily.immune()) {
            unit.forbid("kind", "is " + kind + ", which a FIDES " + ofFamily + " cannot be; keep one");
        }
        Identity identity =
                Identity.stated(kind, TypeNames.technologyOf(kind, keys)).with(PartTraits.of(keys));
        return handbook == null ? identity : identity.completedBy(handbook.identity());
    }

    private static Kind kind(Value value) {
        return value.oneOf(Arrays.stream(Kind.values())
                .filter(kind -> kind.published().equals(kind.toString()))
                .toArray(Kind[]::new));
    }

    private PartFacts facts(Map<Key, Setting> keys, Identity identity, FactMerger merger) {
        for (Map.Entry<Key, Setting> given : keys.entrySet()) {
            Property property = Property.of(given.getKey());
            if (property != null) {
                merger.offer(Figure.of(property, given.getValue(), origin));
            }
        }
        if (profile != null && keys.containsKey(Key.POWER) && keys.containsKey(Key.FAMILY)) {
            FidesInput.offerThePackage(new FidesPart(keys, origin.at(), profile), merger);
        }
        if (identity.technology() == Technology.CERAMIC) {
            Dielectrics.offer(keys, origin, merger);
        }
        Endurance endurance = unit.optional("endurance", this::endurance);
        if (endurance != null) {
            merger.offer(endurance, origin);
        }
        Radiation radiation = unit.or("radiation", this::radiation, Radiation.UNKNOWN);
        if (radiation.isKnown()) {
            merger.offer(Statement.ofRating(radiation, origin));
        }
        return merger.merge(radiation);
    }

    private Endurance endurance(Value value) {
        if (profile == null) {
            throw unit.has("profile")
                    ? Refusal.alreadyReported(origin.at())
                    : lookup.lacking(
                            value.at(),
                            "'endurance' needs the temperatures of a life profile; add 'profile' to the mission or to the unit");
        }
        return DeratingReader.endurance(value);
    }

    private Radiation radiation(Value value) {
        Radiation radiation = RadiationReader.read(value);
        RadiationReader.checkPlace(radiation, lookup);
        return radiation;
    }

    /** Whether the keys are only loads and ratings, and the type of a part whose kind is known. They then give no FIDES rate. */
    private boolean onlyDescribes(Map<Key, Setting> keys) {
        for (Key key : keys.keySet()) {
            boolean tellsTheTechnology = unit.has("kind") && (key == Key.TYPE || key == Key.DIELECTRIC);
            if (Property.of(key) == null && !tellsTheTechnology) {
                return false;
            }
        }
        return !keys.isEmpty();
    }

    private void refuseWhatMeansNothing(Map<Key, Setting> keys, Identity identity) {
        Setting stress = keys.get(Key.STRESS);
        if (stress != null && identity.stressedBy() == null) {
            unit.error(
                    stress.at(),
                    "it is not known which load 'stress' stands for on this part; give its 'kind', or the load and its rating");
        }
        Setting type = keys.get(Key.TYPE);
        if (type != null && identity.technology() == Technology.UNKNOWN) {
            unit.error(
                    type.at(),
                    "the type " + Words.quote(type.text())
                            + " tells nothing of such a part; write a type of its FIDES family, or remove it");
        }
    }
}
