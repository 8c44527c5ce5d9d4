package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Text;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a run.
 *
 * @param problems what is wrong with the run as a whole, such as there being no spec
 * @param warnings what looks as if it should have been checked, and was not
 * @param revision of the work tree; empty if it is not known
 * @param changes null unless an earlier design was given
 * @param fromRoot the path from the repository's root to the folder to which files are relative
 */
public record Results(
        String version,
        boolean release,
        String fromRoot,
        List<SpecResult> specs,
        List<String> problems,
        List<String> warnings,
        String revision,
        @Nullable Changes changes) {
    /** Whether there is nothing to report: no check, no error and no problem. */
    public boolean isEmpty() {
        return problems.isEmpty()
                && specs.stream()
                        .allMatch(
                                spec -> spec.checks().isEmpty() && spec.errors().isEmpty());
    }

    public Verdict verdict() {
        boolean passes = problems.isEmpty();
        for (SpecResult spec : specs) {
            passes &= spec.verdict() == Verdict.PASS;
        }
        return passes ? Verdict.PASS : Verdict.FAIL;
    }

    /** Whether it failed in a way that no setting may turn into a warning. */
    public boolean mustFail() {
        return !problems.isEmpty()
                || (release && verdict() == Verdict.FAIL)
                || specs.stream().anyMatch(spec -> spec.verdict() == Verdict.INVALID);
    }

    /** The checks by verdict, and the invalid specs, in a few words. */
    public String tally() {
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        int blockers = 0;
        for (SpecResult spec : specs) {
            for (Check check : spec.checks()) {
                counts.put(check.verdict(), counts.getOrDefault(check.verdict(), 0) + 1);
            }
            if (spec.verdict() == Verdict.INVALID) {
                counts.put(Verdict.INVALID, counts.getOrDefault(Verdict.INVALID, 0) + 1);
            }
            blockers += spec.blockers().size();
        }
        StringJoiner words = new StringJoiner(", ").setEmptyValue("nothing was checked");
        for (Map.Entry<Verdict, Integer> count : counts.entrySet()) {
            words.add(
                    switch (count.getKey()) {
                        case PASS -> count.getValue() + " met";
                        case FAIL -> count.getValue() + " missed";
                        case INVALID -> Text.count(count.getValue(), "invalid spec");
                        case INCOMPLETE, WAIVED -> count.getValue() + " " + count.getKey();
                    });
        }
        return blockers == 0 ? words.toString() : words + ", " + Text.count(blockers, "reason") + " against a release";
    }
}
