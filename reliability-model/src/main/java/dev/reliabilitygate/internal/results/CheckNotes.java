package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Metric;
import java.util.ArrayList;
import java.util.List;

/** Words the lines that go under a check's headline. */
final class CheckNotes {
    private CheckNotes() {}

    static List<String> of(Check check) {
        List<String> notes = new ArrayList<>(check.gaps());
        Check.Waived waiver = check.waiver();
        if (waiver != null) {
            notes.add(waiver(check, waiver));
        }
        notes.addAll(check.findings());
        addCaveats(check, notes);
        addCauses(check, notes);
        addRemedies(check, notes);
        return notes;
    }

    private static String waiver(Check check, Check.Waived waiver) {
        return switch (waiver.state()) {
            case EXPIRED -> "the waiver expired on " + waiver.until() + ": " + waiver.reason();
            case EXCEEDED -> "the waiver covers a miss only " + extent(check, waiver) + ": " + waiver.reason();
            case HOLDS ->
                "waived until " + waiver.until() + ": " + waiver.reason() + " (" + extent(check, waiver) + ")";
        };
    }

    /** How large a miss the waiver covers. Where it sets no bound, a reviewer is told how large the miss is. */
    private static String extent(Check check, Check.Waived waiver) {
        if (waiver.upTo().isPresent()) {
            return "up to "
                    + CheckText.limit(check.requirement().kind(), waiver.upTo().getAsDouble());
        }
        String miss = check.margin().isEmpty()
                ? CheckText.actual(check.requirement(), check.measure())
                : "the margin is " + check.marginText();
        return miss + ", and without 'up-to' any would be covered";
    }

    /** Says where the figure is not quite what a reader would take it for. */
    private static void addCaveats(Check check, List<String> notes) {
        if (check.measure().bound()) {
            notes.add(
                    "this is a lower bound: a standby group in it has no exact solution here, and is taken at its worst"
                            + (check.measure().meets() ? "" : ", so the design may still meet the requirement"));
        }
        Check.Factors factors = check.factors();
        if (factors != null && factors.modulePair() != null) {
            notes.add("this is the part's figure; the pair of modules has a reliability of "
                    + Check.Factors.shown(factors.modulePair()) + " at " + factors.at());
        }
    }

    private static void addCauses(Check check, List<String> notes) {
        boolean missed = !check.measure().meets();
        Check.Factors factors = check.factors();
        if (missed
                && factors != null
                && factors.dose().complement() + factors.singleEvents().complement() > 0) {
            notes.add(factors.toString());
        }
        DoseLine worst = check.worstDose();
        if (worst != null && doseMatters(check, worst)) {
            notes.add("smallest margin: " + worst);
        }
        if (missed && check.contributors().size() > 1) {
            notes.add(check.contributorsText());
        }
    }

    /** Dose matters where it has a share in a miss, and where a margin that is met still calls for a test. */
    private static boolean doseMatters(Check check, DoseLine worst) {
        boolean missed = !check.measure().meets();
        if (check.requirement().kind() == Metric.DOSE_MARGIN) {
            return missed || worst.testTo() != null;
        }
        Check.Factors factors = check.factors();
        return missed && factors != null && factors.dose().complement() > 0;
    }

    private static void addRemedies(Check check, List<String> notes) {
        for (Remedy remedy : check.remedies()) {
            notes.add("remedy: " + remedy.text());
        }
        if (check.verdict() == Verdict.FAIL && check.remedies().isEmpty()) {
            notes.add(
                    "no change that was tried meets the requirement; reliability:explain shows where the figure comes from");
        }
    }
}
