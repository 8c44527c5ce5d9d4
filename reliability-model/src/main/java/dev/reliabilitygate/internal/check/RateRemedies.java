package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.Blocks;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.spec.Part;
import dev.reliabilitygate.internal.spec.Requirement;
import dev.reliabilitygate.internal.spec.Spec;
import dev.reliabilitygate.internal.spec.StatedLaw;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Lower rates: for one part, for the whole unit, by leaving parts out, by derating, or on a cooler board. */
final class RateRemedies {
    private static final int PARTS = 3;
    private static final double LOWEST_SHARE = 1e-6;
    private static final int MOST_COOLING = 40;

    private final Trials trials;
    private final Subject subject;
    private final List<Remedy> remedies;

    RateRemedies(Trials trials, List<Remedy> remedies) {
        this.trials = trials;
        this.subject = trials.subject;
        this.remedies = remedies;
    }

    void find(List<Check.Contributor> contributors) {
        List<Item> items = contributors.stream()
                .filter(contributor -> !contributor.cause().equals("dose"))
                .map(Check.Contributor::item)
                .toList();
        if (trials.requirement.kind() == Requirement.Kind.FIT) {
            remove(items);
        }
        derate();
        cool();
        for (Item item : items.subList(0, Math.min(PARTS, items.size()))) {
            if (item.part().laws().stream().allMatch(StatedLaw::isConstant)) {
                rate(
                        item,
                        item.fit(null, trials.requirement.worstCase()),
                        item.perUnit() > 1 ? " each" : "",
                        fit -> Edits.withParts(subject.spec, List.of(item), part -> Edits.atRate(part, fit)));
            }
        }
        double hours = Subject.requiredTime(trials.requirement);
        boolean simple = subject.unit.structure().isEmpty() && Blocks.isConstant(subject.random());
        if (!Double.isNaN(hours) && !simple && subject.dose().equals(Blocks.PERFECT)) {
            Item whole = new Item(subject.unit, Item.OWN, 1);
            double now = Rate.FIT_HOURS
                    * Math.min(
                            50,
                            Math.max(
                                    subject.random().hazard(hours),
                                    trials.requirement.kind() == Requirement.Kind.MTTF ? 2 : 0))
                    / hours;
            rate(
                    whole,
                    now,
                    " in all, as one part of constant rate,",
                    fit -> Edits.with(subject.spec, Edits.bare(subject.unit, Edits.atRate(whole, fit), null)));
        }
    }

    private void rate(Item item, double now, String each, DoubleFunction<Spec> change) {
        // A module's rate cannot go below its part's, so the search steps down and does not start at the bottom.
        for (double step = 2; step <= 1 / LOWEST_SHARE && now > 0; step *= step) {
            double low = Figures.round(now / step, 3, RoundingMode.DOWN);
            if (trials.meets(() -> change.apply(low))) {
                double fit = trials.boundary(now, low, change);
                trials.offer(
                        remedies,
                        Remedy.Kind.RATE,
                        "a rate of at most " + Figures.fit(fit) + each + " for " + Words.quote(item.label()),
                        List.of(Remedy.Change.of(item, "rate", Figures.plain(fit) + " FIT")),
                        () -> change.apply(fit));
                return;
            }
        }
    }

    private void remove(List<Item> largestFirst) {
        for (int count = 1;
                count <= largestFirst.size() && count < subject.items().size();
                count++) {
            List<Item> items = largestFirst.subList(0, count);
            String advice = "doing without "
                    + String.join("; ", items.stream().map(Item::label).toList());
            if (trials.offer(
                    remedies,
                    Remedy.Kind.REMOVE,
                    advice,
                    items.stream()
                            .map(item -> Remedy.Change.of(item, "rate", "0 FIT"))
                            .toList(),
                    () -> Edits.withParts(subject.spec, items, item -> Edits.atRate(item, 0)))) {
                return;
            }
        }
    }

    private void derate() {
        for (String level : List.of("70 %", "50 %", "30 %")) {
            Setting stress = Key.STRESS.parse(level, subject.unit.at(), Setting.Source.SPEC);
            UnaryOperator<Prediction> lower = remembering(
                    old -> old.uses(Key.STRESS) ? old.part().atStress(stress).predict() : old);
            List<Item> items = fidesItems()
                    .filter(item -> lower.apply(fides(item)).nominal().fit()
                            < fides(item).nominal().fit())
                    .toList();
            String advice = "derating "
                    + Words.some(items.stream().map(Item::label).toList(), 3) + " to " + level + " of the rating";
            if (!items.isEmpty()
                    && trials.offer(
                            remedies,
                            Remedy.Kind.DERATE,
                            advice,
                            items.stream()
                                    .map(item -> Remedy.Change.of(item, "stress", level))
                                    .toList(),
                            () -> repredicted(items, lower))) {
                return;
            }
        }
    }

    private void cool() {
        List<Item> items = fidesItems().toList();
        boolean possible = !items.isEmpty() && trials.meets(() -> cooler(items, MOST_COOLING));
        for (int degrees = 5; possible && degrees <= MOST_COOLING; degrees += 5) {
            int step = degrees;
            if (trials.offer(
                    remedies,
                    Remedy.Kind.COOL,
                    "a board " + step + " C cooler (temperature and cycle peak of every powered phase)",
                    List.of(Remedy.Change.of(subject.unit, "cooler", step + " C")),
                    () -> cooler(items, step))) {
                return;
            }
        }
    }

    private Spec cooler(List<Item> items, int degrees) {
        Map<Profile, Profile> profiles = new HashMap<>();
        return repredicted(
                items,
                remembering(old -> new FidesPart(
                                old.part().settings(),
                                old.part().at(),
                                profiles.computeIfAbsent(old.part().profile(), profile -> profile.cooler(degrees)))
                        .predict()));
    }

    private Spec repredicted(List<Item> items, UnaryOperator<Prediction> change) {
        return Edits.withParts(
                subject.spec,
                items,
                item -> new Part(
                        item.part().laws(),
                        change.apply(fides(item)),
                        item.part().radiation()));
    }

    private static UnaryOperator<Prediction> remembering(UnaryOperator<Prediction> change) {
        IdentityHashMap<Prediction, Prediction> done = new IdentityHashMap<>();
        return old -> done.computeIfAbsent(old, change);
    }

    private Stream<Item> fidesItems() {
        return trials.hasWorkLeft()
                ? subject.items().stream().filter(item -> item.part().fides() != null)
                : Stream.of();
    }

    private static Prediction fides(Item item) {
        return requireNonNull(item.part().fides());
    }
}
