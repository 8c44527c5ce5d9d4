package dev.reliabilitygate.internal.parts;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.RateModel;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.facts.FactMerger;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.handbook.PartsCount;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.nets.NetLoads;
import dev.reliabilitygate.internal.parts.rating.Candidate;
import dev.reliabilitygate.internal.parts.rating.FidesRater;
import dev.reliabilitygate.internal.parts.rating.Model;
import dev.reliabilitygate.internal.parts.rating.Surroundings;
import dev.reliabilitygate.internal.parts.rules.HandbookPart;
import dev.reliabilitygate.internal.parts.rules.Rule;
import dev.reliabilitygate.internal.parts.rules.RuleStack;
import dev.reliabilitygate.internal.quantity.Basis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of a BOM row: what it is, which facts count for it, and how it gets its rate. */
final class RowRater {
    private final Surroundings around;
    private final FidesRater fides;
    private final Identifier identifier;
    private final Set<Setting> heeded = Collections.newSetFromMap(new IdentityHashMap<>());

    RowRater(Surroundings around) {
        this.around = around;
        this.fides = new FidesRater(around);
        this.identifier = new Identifier(fides);
    }

    boolean heeded(Setting setting) {
        return heeded.contains(setting);
    }

    void warnOfUnratedLoads() {
        fides.warnOfUnratedLoads();
    }

    Board.Treatment treat(LikeRows like, List<Rule> rules) {
        Identifier.Identified row = identifier.identify(like.entries().get(0), rules);
        Radiation radiation = around.radiation().apply(rules);
        if (row.said().settles() instanceof Rule.Ignored ignored) {
            return new Board.Ignored(ignored.reason(), radiation);
        }
        if (row.said().settles() instanceof Rule.AsUnit unit) {
            return new Board.Rated(Part.NONE.with(radiation).ratedBy(new RateModel.AsUnit(unit.unit())));
        }
        Board.Treatment costliest = null;
        for (Candidate candidate : row.candidates()) {
            Board.Treatment treatment = treat(like, candidate, rules, row.said(), radiation);
            costliest = costliest == null || cost(treatment) > cost(costliest) ? treatment : costliest;
        }
        PartFacts facts = requireNonNull(costliest).part().facts();
        if (like.across() != null && facts.kind() == Kind.CAPACITOR) {
            NetLoads.check(facts, like.across(), like.entries(), around.diagnostics());
        }
        return costliest;
    }

    /** No rate is the costliest of all. */
    private static double cost(Board.Treatment treatment) {
        if (!(treatment instanceof Board.Rated rated)) {
            return Double.POSITIVE_INFINITY;
        }
        RateModel.Predicted predicted = rated.part().predicted();
        return predicted == null
                ? Double.MAX_VALUE
                : predicted.rate(Basis.NOMINAL).fit();
    }

    private Board.Treatment treat(
            LikeRows like, Candidate candidate, List<Rule> rules, RuleStack said, Radiation radiation) {
        if (said.settles() == null && candidate.model() instanceof Model.Ignored ignored) {
            return new Board.Ignored(ignored.reason(), Radiation.UNKNOWN);
        }
        BomEntry entry = like.entries().get(0);
        PartFacts facts = facts(like, candidate, rules, radiation);
        noteHeeded(candidate, rules, said);
        List<Assumption> assumed = new ArrayList<>(0);
        List<RateModel> rates = List.of();
        String lacking = "";
        if (said.settles() instanceof Rule.Rated rated) {
            rates = List.of(new RateModel.Stated(rated.rate()));
        } else if (said.settles() instanceof Rule.ByHandbook handbook) {
            rates = List.of(new RateModel.Handbook(handbook.part().rate(around.mission(), around.profile(), assumed)));
        } else if (candidate.model() instanceof Model.None none) {
            lacking = none.reason();
        } else {
            if (candidate.reading().inDoubt() && !said.keys().containsKey(Key.FAMILY)) {
                assumed.add(new Assumption("kind", candidate.reading().kind().toString()));
            }
            Profile profile = candidate.model() instanceof Model.Fides ? around.requireProfile() : around.profile();
            try {
                rates = List.of(modelled(candidate, facts, entry, profile, assumed));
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
                && !rates.isEmpty()
                && rates.get(0) instanceof RateModel.Fides model
                && model.prediction().part().settings().values().stream().anyMatch(Setting::isFromNets)) {
            assumed.add(new Assumption("net", like.across().assumed() + " as its name says"));
        }
        StatedLaw allowance = around.allowance();
        if (rates.isEmpty() && allowance != null) {
            rates = List.of(new RateModel.Allowance(allowance));
            assumed = List.of(new Assumption("allowance", allowance.words()));
        }
        Part part =
                new Part(facts, rates, new Part.Notes(said.source(), RuleStack.borrowed(rules), List.copyOf(assumed)));
        return part.hasRate() ? new Board.Rated(part) : new Board.Unrated(lacking, part);
    }

    private PartFacts facts(LikeRows like, Candidate candidate, List<Rule> rules, Radiation radiation) {
        Location at = like.entries().get(0).at();
        FactMerger merger = new FactMerger(candidate.identity(), around.profile());
        RowFigures.offer(candidate.reading(), candidate.identity(), at, merger);
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            for (Map.Entry<Key, Setting> given : rule.fides().entrySet()) {
                Property property = Property.of(given.getKey());
                if (property != null && candidate.takes(given.getKey())) {
                    merger.offer(Figure.of(property, given.getValue(), rule.origin(i + 1)));
                }
            }
            if (rule.endurance() != null) {
                merger.offer(rule.endurance());
            }
        }
        if (like.across() != null) {
            NetLoads.offer(candidate.reading(), !candidate.keys().containsKey(Key.ELEMENTS), like.across(), at, merger);
        }
        merger.offer(!radiation.isKnown() && candidate.reading().kind().immune() ? Radiation.IMMUNE : radiation);
        return merger.merge();
    }

    private void noteHeeded(Candidate candidate, List<Rule> rules, RuleStack said) {
        Map<Key, Setting> last = new EnumMap<>(Key.class);
        rules.forEach(rule -> last.putAll(rule.fides()));
        boolean byFides = said.settles() == null && candidate.model() instanceof Model.Fides;
        last.forEach((key, setting) -> {
            if (candidate.takes(key) && (byFides || key.isOfDerating())) {
                heeded.add(setting);
            }
        });
    }

    private RateModel modelled(
            Candidate candidate, PartFacts facts, BomEntry entry, @Nullable Profile profile, List<Assumption> assumed) {
        if (candidate.model() instanceof Model.Handbook handbook) {
            assumed.add(Assumption.standIn("MIL-HDBK-217F " + handbook.type()));
            return new RateModel.Handbook(
                    new HandbookPart(new PartsCount(handbook.type(), entry.at()), OptionalDouble.empty())
                            .rate(around.mission(), profile, assumed));
        }
        String standIn = ((Model.Fides) candidate.model()).standIn();
        if (!standIn.isEmpty()) {
            assumed.add(Assumption.standIn(standIn));
        }
        return new RateModel.Fides(fides.predict(candidate, facts, entry, requireNonNull(profile)));
    }
}
