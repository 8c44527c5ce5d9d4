package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.RateModel;
import dev.reliabilitygate.internal.facts.Conflict;
import dev.reliabilitygate.internal.facts.FactMerger;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Trail;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.rating.Candidate;
import dev.reliabilitygate.internal.parts.rating.FidesRater;
import dev.reliabilitygate.internal.parts.rating.Model;
import dev.reliabilitygate.internal.parts.rating.RateChooser;
import dev.reliabilitygate.internal.parts.rating.Rating;
import dev.reliabilitygate.internal.parts.rating.Surroundings;
import dev.reliabilitygate.internal.parts.rules.Applied;
import dev.reliabilitygate.internal.parts.rules.Rule;
import dev.reliabilitygate.internal.parts.rules.RuleLedger;
import dev.reliabilitygate.internal.parts.rules.RuleStack;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides what becomes of a BOM row: what it is, which facts count for it, and how it gets its rate. */
final class RowRater {
    private final Surroundings around;
    private final Identifier identifier;
    private final FactGatherer gatherer;
    private final RateChooser rates;
    private final RuleLedger ledger;
    private final RowWarnings warnings;

    RowRater(Surroundings around, RuleLedger ledger, RowWarnings warnings) {
        FidesRater fides = new FidesRater(around);
        this.around = around;
        this.identifier = new Identifier(fides);
        this.gatherer = new FactGatherer(around);
        this.rates = new RateChooser(around, fides);
        this.ledger = ledger;
        this.warnings = warnings;
    }

    /** {@code entries} are all the parts for which the row in view stands. */
    Board.Treatment treat(RowInView row, List<BomEntry> entries) {
        List<Rule> rules = Applied.rules(row.rules());
        Identifier.Identified identified = identifier.identify(row.entry(), rules);
        Candidate candidate = costliest(row, identified.candidates());
        FactMerger merger = gatherer.gather(row, candidate);
        PartFacts facts = merger.merge(around.place());
        Rating rating = RateChooser.byPrecedence(
                rates.byPlace(row.entry(), identified.said(), candidate, facts), row.rules(), merger);

        Trail trail = merger.trail();
        ledger.note(rules, entries, trail);
        for (Conflict conflict : merger.conflicts()) {
            // Of an ignored row only its dose still counts.
            if (!rating.ignored() || !(conflict.offer() instanceof Figure)) {
                warnings.add(conflict, entries);
            }
        }
        if (rating.ignored()) {
            return new Board.Ignored(rating.reason(), facts.radiation());
        }
        noteHeededKeys(rules, candidate, identified.said(), facts);
        warnOfLoads(row, entries, facts, rating);

        Part.Notes notes = new Part.Notes(
                identified.said().source(), RuleStack.borrowed(rules), assumptions(row, facts, rating), trail);
        RateModel model = rating.model();
        return model == null
                ? new Board.Unrated(rating.reason(), new Part(facts, List.of(), notes))
                : new Board.Rated(new Part(facts, List.of(model), notes));
    }

    /** A row that can be read in several ways is taken for the part with the highest rate, however it is then rated. */
    private Candidate costliest(RowInView row, List<Candidate> candidates) {
        Candidate costliest = candidates.get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : candidates.size() > 1 ? candidates : List.<Candidate>of()) {
            double cost = rates.cost(
                    row.entry(), candidate, gatherer.gather(row, candidate).merge(around.place()));
            if (cost > most) {
                most = cost;
                costliest = candidate;
            }
        }
        return costliest;
    }

    private static List<Assumption> assumptions(RowInView row, PartFacts facts, Rating rating) {
        List<Assumption> assumed = new ArrayList<>(rating.assumed());
        if (row.across() != null && !row.across().assumed().isEmpty() && facts.isLoadedByItsNets()) {
            assumed.add(new Assumption("net", row.across().assumed() + " as its name says"));
        }
        return List.copyOf(assumed);
    }

    /** A rating or a load is heeded on any part that takes it, unless a later one replaces it. Other keys are heeded by FIDES alone. */
    private void noteHeededKeys(List<Rule> rules, Candidate candidate, RuleStack said, PartFacts facts) {
        boolean byFides = said.settles() == null && candidate.model() instanceof Model.Fides;
        Set<Key> later = EnumSet.noneOf(Key.class);
        for (int i = rules.size() - 1; i >= 0; i--) {
            for (Map.Entry<Key, Setting> given : rules.get(i).fides().entrySet()) {
                Property property = Property.of(given.getKey());
                Figure counts = property == null ? null : facts.figure(property);
                boolean prevails = later.add(given.getKey())
                        || (counts != null
                                && counts.at().equals(given.getValue().at()));
                if (prevails && candidate.takes(given.getKey()) && (byFides || property != null)) {
                    ledger.heed(given.getValue());
                }
            }
        }
    }

    private void warnOfLoads(RowInView row, List<BomEntry> entries, PartFacts facts, Rating rated) {
        Load load = facts.identity().stressedBy();
        Figure given = load == null ? null : facts.figure(Property.applied(load));
        if (load == null || given == null) {
            return;
        }
        if (!facts.has(Property.rated(load))
                && !given.origin().source().isOfNets()
                && rated.model() instanceof RateModel.Fides) {
            warnings.add(
                    given.at(),
                    "'" + load.applied() + "' gives no stress for ",
                    entries,
                    ", whose rating is not known, so the stress stays assumed; add '" + load.rated() + "'");
        }
        Figure rating = facts.figure(Property.rated(load));
        if (facts.kind() == Kind.CAPACITOR && rating != null && !given.isReached() && given.shareOf(rating) > 1) {
            warnings.add(
                    row.entry().at(),
                    "",
                    entries,
                    " may have up to " + given.text() + " " + row.entry().pads().between() + ", above its rating of "
                            + rating.text() + "; state these nets under 'nets', or its 'voltage' in a rule");
        }
    }
}
