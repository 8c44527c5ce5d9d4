package dev.reliabilitygate.internal.parts;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.Particulars;
import dev.reliabilitygate.internal.design.Radiation;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.handbook.PartsCount;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.nets.NetLoads;
import dev.reliabilitygate.internal.parts.rating.FidesRater;
import dev.reliabilitygate.internal.parts.rating.Model;
import dev.reliabilitygate.internal.parts.rating.Models;
import dev.reliabilitygate.internal.parts.rating.Surroundings;
import dev.reliabilitygate.internal.parts.recognition.Claim;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import dev.reliabilitygate.internal.parts.recognition.Recogniser;
import dev.reliabilitygate.internal.parts.rules.HandbookPart;
import dev.reliabilitygate.internal.parts.rules.Rule;
import dev.reliabilitygate.internal.parts.rules.RuleStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of a BOM row: what was recognised, with the matching rules laid over it. */
final class RowRater {
    private static final Reading UNKNOWN = new Reading(Kind.MODULE, false, List.of(), List.of());

    private final Surroundings around;
    private final Recogniser recogniser = new Recogniser();
    private final FidesRater fides;

    RowRater(Surroundings around) {
        this.around = around;
        this.fides = new FidesRater(around);
    }

    boolean heeded(Setting setting) {
        return fides.heeded(setting);
    }

    void warnOfUnratedLoads() {
        fides.warnOfUnratedLoads();
    }

    private record Candidate(Reading reading, Model model) {}

    Board.Treatment treat(LikeRows like, List<Rule> rules) {
        BomEntry entry = like.entries().get(0);
        List<Candidate> candidates = candidates(recogniser.readings(entry), entry);
        Model first = candidates.isEmpty() ? null : candidates.get(0).model();
        RuleStack said = RuleStack.of(rules, first instanceof Model.Fides || first instanceof Model.Handbook);
        Radiation radiation = around.radiation().apply(rules);
        if (said.settles() instanceof Rule.Ignored ignored) {
            return new Board.Ignored(ignored.reason(), radiation);
        }
        if (said.settles() instanceof Rule.AsUnit unit) {
            return new Board.Delegated(unit.unit(), radiation);
        }
        Part blank = Part.NONE.with(radiation);
        Setting named = said.keys().get(Key.FAMILY);
        if (named != null && said.settles() == null) {
            Family family = Family.of(named);
            List<Candidate> fitting = candidates.stream()
                    .filter(candidate -> Models.kindsWithin(family)
                            .contains(candidate.reading().kind()))
                    .toList();
            candidates =
                    fitting.isEmpty() ? candidates(recogniser.as(Models.kindsWithin(family), entry), entry) : fitting;
            if (candidates.isEmpty()) {
                candidates = List.of(new Candidate(
                        new Reading(Kind.IC, false, List.of(Claim.Cell.RULE), List.of()),
                        new Model.Fides(Map.of(Key.FAMILY, named), "")));
            }
        }
        if (candidates.isEmpty()) {
            candidates = List.of(new Candidate(
                    UNKNOWN,
                    entry.pads().pins() == 1 && entry.fields().mpn().isEmpty()
                            ? new Model.Ignored("a single pad")
                            : new Model.None("not recognised")));
        }
        Board.Treatment costliest = null;
        for (Candidate candidate : candidates) {
            Board.Treatment treatment = treat(like, candidate, rules, said, blank);
            costliest = costliest == null || cost(treatment) > cost(costliest) ? treatment : costliest;
        }
        Particulars about = requireNonNull(costliest).part().particulars();
        if (like.across() != null && about.kind().equals("capacitor")) {
            NetLoads.check(about.keys(), like.across(), like.entries(), around.diagnostics());
        }
        return costliest;
    }

    private static List<Candidate> candidates(List<Reading> readings, BomEntry entry) {
        List<Candidate> candidates = new ArrayList<>(2);
        for (Reading reading : readings) {
            for (Model model : Models.of(reading, entry.at())) {
                candidates.add(new Candidate(reading, model));
            }
        }
        return candidates;
    }

    /** No rate is the costliest of all. */
    private static double cost(Board.Treatment treatment) {
        if (!(treatment instanceof Board.Rated rated)) {
            return Double.POSITIVE_INFINITY;
        }
        Part part = rated.part();
        return part.fides() != null
                ? part.fides().nominal().fit()
                : part.handbook() != null ? part.handbook().nominal().fit() : Double.MAX_VALUE;
    }

    private Board.Treatment treat(LikeRows like, Candidate candidate, List<Rule> rules, RuleStack said, Part blank) {
        BomEntry entry = like.entries().get(0);
        Reading reading = candidate.reading();
        Model model = candidate.model();
        if (said.settles() == null && model instanceof Model.Ignored ignored) {
            return new Board.Ignored(ignored.reason(), Radiation.UNKNOWN);
        }
        Map<Key, Setting> keys = model instanceof Model.Fides recognised
                ? fides.keys(recognised, reading, said, rules)
                : fides.loads(said);
        List<Assumption> assumed = new ArrayList<>(0);
        if (like.across() != null) {
            NetLoads.add(keys, reading, like.across(), entry.at());
        }
        Part part = !blank.radiation().isKnown() && reading.kind().immune() ? blank.with(Radiation.IMMUNE) : blank;
        String lacking = "";
        if (said.settles() instanceof Rule.Rated rated) {
            part = part.ratedBy(rated.rate());
        } else if (said.settles() instanceof Rule.ByHandbook handbook) {
            part = part.with(handbook.part().rate(around.mission(), around.profile(), assumed));
        } else if (model instanceof Model.None none) {
            lacking = none.reason();
        } else {
            if (reading.inDoubt() && !said.keys().containsKey(Key.FAMILY)) {
                assumed.add(new Assumption("kind", reading.kind().toString()));
            }
            Profile profile = model instanceof Model.Fides ? around.requireProfile() : around.profile();
            try {
                part = modelled(part, model, keys, entry, profile, assumed);
            } catch (Refusal refusal) {
                // What the row lacks leaves it unrated; what a rule gets wrong is the spec's error.
                if (!refusal.at().equals(entry.at())) {
                    around.diagnostics()
                            .error(
                                    refusal.at(),
                                    "for " + entry.designator() + " ("
                                            + entry.at().fileAndLine() + "): " + refusal.reason());
                }
                lacking = refusal.reason();
            }
        }
        if (like.across() != null
                && !like.across().assumed().isEmpty()
                && part.fides() != null
                && part.fides().part().settings().values().stream().anyMatch(Setting::isFromNets)) {
            assumed.add(new Assumption("net", like.across().assumed() + " as its name says"));
        }
        StatedLaw allowance = around.allowance();
        if (!part.hasRate() && allowance != null) {
            part = part.ratedBy(allowance);
            assumed = List.of(new Assumption("allowance", allowance.words()));
        }
        Setting named = said.keys().get(Key.FAMILY);
        String kind = named != null && said.settles() == null
                ? Words.key(named.text())
                : reading.cells().isEmpty() ? "" : reading.kind().published();
        part = part.with(new Particulars(
                kind,
                reading.evidence(),
                said.source(),
                RuleStack.borrowed(rules),
                List.copyOf(assumed),
                RowLimits.withRatings(keys, reading, entry.at()),
                around.profile(),
                RowLimits.endurance(rules, reading, keys)));
        return part.hasRate() ? new Board.Rated(part) : new Board.Unrated(lacking, part);
    }

    private Part modelled(
            Part part,
            Model model,
            Map<Key, Setting> keys,
            BomEntry entry,
            @Nullable Profile profile,
            List<Assumption> assumed) {
        if (model instanceof Model.Handbook handbook) {
            assumed.add(Assumption.standIn("MIL-HDBK-217F " + handbook.type()));
            return part.with(new HandbookPart(new PartsCount(handbook.type(), entry.at()), OptionalDouble.empty())
                    .rate(around.mission(), profile, assumed));
        }
        String standIn = ((Model.Fides) model).standIn();
        if (!standIn.isEmpty()) {
            assumed.add(Assumption.standIn(standIn));
        }
        return part.with(fides.predict(keys, entry, requireNonNull(profile)));
    }
}
