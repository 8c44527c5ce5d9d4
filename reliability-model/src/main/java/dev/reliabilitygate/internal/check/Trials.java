package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.life.Unsolvable;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.spec.Requirement;
import dev.reliabilitygate.internal.spec.Spec;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates changed designs against one requirement, within a budget of work that keeps a large failing design quick. */
final class Trials {
    private static final double WORK_PER_MISS = 250_000;
    private static final double WORK_PER_TABLE = 2_500;

    final Subject subject;
    final Requirement requirement;
    private final Budget budget;
    private final double cost;
    private String premise = "";
    private List<Remedy.Change> premiseChanges = List.of();
    private double spent;

    /** The work left for all the misses of one spec. It is counted, not timed, so that results repeat. */
    static final class Budget {
        private double left = 1_000_000;
    }

    Trials(Subject subject, Requirement requirement, Budget budget) {
        this.subject = subject;
        this.requirement = requirement;
        this.budget = budget;
        boolean integrates = !Double.isNaN(Subject.requiredTime(requirement));
        double size = 10.0 + subject.spec.units().size() + subject.items().size();
        boolean searches = requirement.kind() == Requirement.Kind.MTTF
                || requirement.kind() == Requirement.Kind.MIN_OPERATING_TIME;
        this.cost = (searches ? 4 : 1)
                * (size
                        + (integrates
                                ? WORK_PER_TABLE * subject.random().traits().integrations()
                                : 0));
    }

    /** Trials of further changes on top of one that is needed but is not enough. */
    Trials given(String advice, List<Remedy.Change> changes, Spec changed) {
        Trials further = new Trials(subject.after(changed), requirement, budget);
        further.premise = advice + " together with ";
        further.premiseChanges = changes;
        return further;
    }

    boolean hasWorkLeft() {
        return spent < WORK_PER_MISS && budget.left > 0;
    }

    /** A figure of the changed design; null if the budget is spent, or if that design cannot be evaluated. */
    <T> @Nullable T evaluate(Supplier<Spec> change, Function<Subject, T> figure) {
        if (!hasWorkLeft()) {
            return null;
        }
        spent += cost;
        budget.left -= cost;
        try {
            return figure.apply(subject.after(change.get()));
        } catch (Refusal | Unsolvable notPossible) {
            return null;
        }
    }

    boolean meets(Supplier<Spec> change) {
        return Boolean.TRUE.equals(evaluate(change, changed -> changed.meets(requirement)));
    }

    /** Adds the remedy, if the changed design meets the requirement. */
    boolean offer(
            List<Remedy> remedies,
            Remedy.Kind kind,
            String advice,
            List<Remedy.Change> changes,
            Supplier<Spec> change) {
        Measure measure = evaluate(
                change,
                changed -> requirement.kind() != Requirement.Kind.LIFE || changed.meets(requirement)
                        ? changed.measure(requirement)
                        : Measure.NONE);
        if (measure == null || !measure.meets()) {
            return false;
        }
        return remedies.add(new Remedy(
                kind,
                premise + advice + " gives " + CheckText.actual(requirement, measure),
                Stream.concat(premiseChanges.stream(), changes.stream()).toList(),
                measure.actual()));
    }

    /** The value nearest to {@code misses} that meets, to three digits, given that {@code meets} does. */
    double boundary(double misses, double meets, DoubleFunction<Spec> change) {
        double bad = misses;
        double good = meets;
        RoundingMode safe = meets < misses ? RoundingMode.DOWN : RoundingMode.UP;
        while (hasWorkLeft()) {
            double middle = Figures.round(Math.sqrt(bad * good), 3, safe);
            if (middle <= Math.min(bad, good) || middle >= Math.max(bad, good)) {
                break;
            }
            if (meets(() -> change.apply(middle))) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
