package dev.reliabilitygate.internal.explain;

import dev.reliabilitygate.internal.fides.Phase;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.Explanation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.StringJoiner;

/** A FIDES prediction, laid out so that it can be redone by hand. */
final class FidesExplanation {
    private FidesExplanation() {}

    static Explanation of(Prediction fides) {
        List<Explanation> parts = new ArrayList<>();
        parts.add(Explanation.leaf(
                "FIT = part-manufacturing x process x the family's own process factor x sum over phases of (share x base x INDUCED)",
                "",
                "docs/fides.md has each family's base"));
        parts.add(Explanation.leaf("INDUCED = (placement x application x ruggedising) ^ overstress exponent", "", ""));
        new LinkedHashSet<>(fides.factors())
                .forEach(factor -> parts.add(Explanation.leaf(factor.name(), factor.value(), factor.origin())));
        fides.assumptions().stream()
                .filter(assumption -> assumption.key().equals("stand-in"))
                .forEach(standIn -> parts.add(Explanation.leaf(standIn.key(), standIn.value(), "assumption")));
        fides.phases().forEach(share -> parts.add(phase(share, fides.part().profile())));
        parts.add(Explanation.leaf(
                "worst case",
                Figures.exact(fides.worstCase().fit()) + " FIT",
                "application 10, and each process factor at its maximum"));
        parts.add(Explanation.leaf(
                "while it waits",
                Figures.exact(fides.standby().fit()) + " FIT",
                "the same profile with the power off"));
        fides.disputes().forEach(dispute -> parts.add(Explanation.leaf("disputed", dispute.toString(), "")));
        return new Explanation(
                "FIDES " + fides.model(),
                Figures.exact(fides.nominal().fit()) + " FIT",
                fides.part().at().fileAndLine(),
                parts);
    }

    private static Explanation phase(Prediction.Share share, Profile profile) {
        Profile.Terms terms = share.terms();
        Phase phase = terms.phase();
        StringJoiner stresses = new StringJoiner(", ");
        share.fit().forEach((stress, fit) -> stresses.add(Words.key(stress) + " " + Figures.exact(fit)));
        return new Explanation(
                "phase " + phase.name(),
                Figures.exact(share.total()) + " FIT",
                "profile " + profile.name(),
                List.of(
                        Explanation.leaf(
                                "conditions",
                                (phase.powered() ? "powered, " : "unpowered, ") + Figures.exact(phase.temperature())
                                        + " C, " + Figures.exact(phase.humidity()) + " % humidity, application "
                                        + Figures.exact(phase.application()),
                                ""),
                        Explanation.leaf(
                                "terms",
                                "share " + Figures.exact(terms.share()) + ", INDUCED " + Figures.exact(share.induced())
                                        + ", CASE " + Figures.exact(terms.caseCycling()) + ", SOLDER "
                                        + Figures.exact(terms.solderCycling()) + ", VIB "
                                        + Figures.exact(terms.vibration()) + ", (RH/70)^4.4 "
                                        + Figures.exact(terms.humidity()) + ", CHEM " + Figures.exact(phase.chemical()),
                                ""),
                        Explanation.leaf("FIT", stresses.toString(), "")));
    }
}
