package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.spec.Board;
import dev.reliabilitygate.internal.spec.Requirement;
import dev.reliabilitygate.internal.spec.Unit;
import java.util.ArrayList;
import java.util.List;

/** Finds the data that a requirement lacks. Each gap names the way out. */
final class Gaps {
    private static final int NAMED = 8;
    private static final int STUBS = 20;

    private Gaps() {}

    static List<String> of(Subject subject, Requirement requirement) {
        List<String> gaps = new ArrayList<>();
        for (Unit unit : subject.census().units()) {
            Board board = unit.structure().board();
            if (board != null && board.groups().isEmpty()) {
                gaps.add(
                        "no part of " + board.file()
                                + " is fitted, so there is nothing to rate; check its do-not-populate marks, or export it again");
            }
        }
        if (requirement.kind() == Requirement.Kind.DOSE_MARGIN) {
            unknownMargins(subject, gaps);
            return gaps;
        }
        unratedRows(subject, gaps);
        boolean fit = requirement.kind() == Requirement.Kind.FIT;
        List<String> rateless = new ArrayList<>();
        List<String> timeless = new ArrayList<>();
        for (Item item : subject.items()) {
            if (item.group() == Item.OWN && !item.part().hasRate() && (fit || !failsOtherwise(subject, item))) {
                rateless.add(item.label());
            } else if (fit && Double.isNaN(item.fit(subject.spec.mission().duration(), false))) {
                timeless.add(item.label());
            }
        }
        add(gaps, rateless, "no failure rate is given for ", "; add one, or 'rate: 0 FIT' if it is counted elsewhere");
        add(
                gaps,
                timeless,
                "a FIT is a mean over the mission for ",
                ", whose rate is not constant; add the mission's 'duration'");
        if (!fit && subject.isExposed()) {
            doseInTime(subject, requirement, gaps);
        }
        return gaps;
    }

    /** Says what a life leaves out without being incomplete. */
    static void warnOfOmissions(Subject subject, Requirement requirement, Diagnostics diagnostics) {
        List<String> unrated = new ArrayList<>();
        List<String> unexposed = new ArrayList<>();
        List<String> rateless = new ArrayList<>();
        for (DoseLine line : subject.isExposed() ? subject.doses() : List.<DoseLine>of()) {
            if (Double.isNaN(line.margin())
                    && (line.rating() != null
                            || line.dose() != null
                            || subject.spec.mission().hasRadiation())) {
                (line.rating() == null ? unrated : unexposed).add(line.item().label());
            }
        }
        for (Item item : subject.items()) {
            if (item.group() == Item.OWN && !item.part().hasRate() && failsOtherwise(subject, item)) {
                rateless.add(item.label());
            }
        }
        List<String> warnings = new ArrayList<>();
        String life = "the life of " + Words.quote(subject.unit.name());
        add(warnings, unrated, life + " leaves out the effect of dose on ", ", for which no 'radiation' is given");
        add(warnings, unexposed, life + " takes no dose for ", ", since the mission has no 'radiation'");
        add(warnings, rateless, life + " counts no random failures for ", ", for which no rate is given");
        warnings.forEach(warning -> diagnostics.warn(requirement.at(), warning));
    }

    private static boolean failsOtherwise(Subject subject, Item item) {
        return item.unit().ageing().singleEventRate() != null
                || (item.radiation().failureDose() != null
                        && subject.spec.mission().doseOn(item.radiation()) != null);
    }

    private static void unknownMargins(Subject subject, List<String> gaps) {
        List<String> unrated = new ArrayList<>();
        List<String> unexposed = new ArrayList<>();
        for (DoseLine line : subject.doses()) {
            if (Double.isNaN(line.margin())) {
                (line.rating() == null ? unrated : unexposed).add(line.item().label());
            }
        }
        add(
                gaps,
                unrated,
                "no dose rating is given for ",
                "; add 'radiation: {rating: ...}' or 'radiation: immune', in a BOM by a rule");
        add(gaps, unexposed, "no dose is given for ", "; add 'radiation' to the mission");
    }

    private static void doseInTime(Subject subject, Requirement requirement, List<String> gaps) {
        List<String> exposed = new ArrayList<>();
        List<String> gradual = new ArrayList<>();
        for (DoseLine line : subject.doses()) {
            FailureDose law = line.item().radiation().failureDose();
            if (Double.isFinite(line.margin())) {
                exposed.add(line.item().label());
                if (law instanceof FailureDose.Normal || law instanceof FailureDose.Logarithmic) {
                    gradual.add(line.item().label());
                }
            }
        }
        if (subject.spec.mission().duration() == null) {
            add(
                    gaps,
                    exposed,
                    "dose limits the life of ",
                    ", but not how fast it builds up; add the mission's 'duration'");
        }
        if (requirement.kind() == Requirement.Kind.MIN_OPERATING_TIME && requirement.maxRate() == null) {
            add(gaps, gradual, "the dose hazard of ", " rises gradually; add 'max-rate' to say when it is too high");
        }
    }

    private static void unratedRows(Subject subject, List<String> gaps) {
        for (Unit unit : subject.census().units()) {
            Board board = unit.structure().board();
            List<RuleStubs.Stub> stubs = board == null ? List.of() : RuleStubs.forUnrated(board);
            if (board != null && !stubs.isEmpty()) {
                gaps.add(Words.count(
                                stubs.stream().mapToInt(RuleStubs.Stub::parts).sum(), "part") + " of " + board.file()
                        + " cannot be rated; add these under the 'rules' of " + Words.quote(unit.name())
                        + ", with each rate filled in:");
                for (RuleStubs.Stub stub : stubs.subList(0, Math.min(STUBS, stubs.size()))) {
                    gaps.add("  # " + stub.comment());
                    gaps.add("  " + stub.rule());
                }
                if (stubs.size() > STUBS) {
                    gaps.add("  # and " + (stubs.size() - STUBS) + " more groups, which parts.csv lists");
                }
            }
        }
    }

    private static void add(List<String> gaps, List<String> names, String before, String after) {
        if (!names.isEmpty()) {
            gaps.add(before + Words.some(names, NAMED) + after);
        }
    }
}
