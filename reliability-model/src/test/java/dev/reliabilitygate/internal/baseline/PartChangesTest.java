package dev.reliabilitygate.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.results.Changes;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.PartLine;
import dev.reliabilitygate.internal.results.Place;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class PartChangesTest {
    private static final Place AT = Place.of("b.csv");

    /** A line of a parts list, of which a test sets what matters to it. */
    private static final class Line {
        private final List<String> designators;
        private PartLine.Marking marking = new PartLine.Marking("10k", "R_0603", "", "Resistor");
        private String block = "";
        private String status = "rated";
        private String model = "chip";
        private OptionalDouble fit = OptionalDouble.of(1);
        private DoseLine dose;
        private String borrowed = "";

        Line(String... designators) {
            this.designators = List.of(designators);
        }

        Line marked(String value, String footprint, String mpn, String description) {
            marking = new PartLine.Marking(value, footprint, mpn, description);
            return this;
        }

        Line in(String name) {
            block = name;
            return this;
        }

        Line by(String name) {
            model = name;
            return this;
        }

        Line fit(double each) {
            fit = OptionalDouble.of(each);
            return this;
        }

        Line ignored() {
            status = "ignored";
            fit = OptionalDouble.empty();
            return this;
        }

        Line margin(double margin) {
            dose = new DoseLine(
                    null, new Dose(1000 * margin), new Dose(1000), null, OptionalDouble.of(margin), 3, "", null, "");
            return this;
        }

        Line immune() {
            dose = new DoseLine(
                    null, null, new Dose(1000), null, OptionalDouble.of(Double.POSITIVE_INFINITY), 3, "", null, "");
            return this;
        }

        Line borrowing(String mpn) {
            borrowed = "a general rating";
            return marked("", "", mpn, "");
        }

        PartLine build() {
            OptionalDouble none = OptionalDouble.empty();
            return new PartLine(
                    "u",
                    block,
                    AT,
                    designators.stream()
                            .map(name -> new PartLine.Entry(name, marking, AT))
                            .toList(),
                    status,
                    model,
                    new PartLine.Rating(fit, "", "", "", "", none, none, List.of(), none, "", borrowed, ""),
                    dose);
        }
    }

    private static PartChanges between(List<Line> before, List<Line> now) {
        return new PartChanges(
                before.stream().map(Line::build).toList(),
                now.stream().map(Line::build).toList());
    }

    private static List<Changes.PartChange> changes(Line before, Line now) {
        return between(List.of(before), List.of(now)).parts();
    }

    private static List<String> words(Line before, Line now) {
        Changes.PartChange change = changes(before, now).get(0);
        return List.of(change.before().words(), change.after().words());
    }

    @Test
    void aPartThatOnlyMovedToAnotherLineHasNotChanged() {
        assertThat(between(List.of(new Line("R1", "R2")), List.of(new Line("R2"), new Line("R1")))
                        .parts())
                .isEmpty();
    }

    @Test
    void aChangeInFitAloneIsListed() {
        assertThat(changes(new Line("U1").fit(35), new Line("U1").fit(1016)))
                .map(Changes.PartChange::toString)
                .containsExactly("changed u/U1: was 10k (35 FIT), now 10k (1016 FIT); +981 FIT in all");
    }

    @Test
    void aChangeInDoseMarginAloneIsListed() {
        assertThat(changes(new Line("U1").margin(10), new Line("U1").margin(3)))
                .extracting(
                        change -> change.before().doseMargin(),
                        change -> change.after().doseMargin())
                .containsExactly(tuple(OptionalDouble.of(10), OptionalDouble.of(3)));
    }

    @Test
    void aDoseMarginThatIsLostIsListed() {
        assertThat(changes(new Line("U1").margin(10), new Line("U1"))).hasSize(1);
    }

    @Test
    void anImmunePartHasNoMarginToChange() {
        assertThat(changes(new Line("R1"), new Line("R1").immune())).isEmpty();
    }

    @Test
    void aDifferenceInTheLastDigitsIsNoChange() {
        assertThat(changes(
                        new Line("R1").fit(1).margin(3),
                        new Line("R1").fit(1 + 1e-9).margin(3 + 1e-9)))
                .isEmpty();
    }

    @Test
    void likePartsThatChangedAlikeShareALineAndTheLargestChangeComesFirst() {
        PartChanges changes = between(
                List.of(new Line("R1", "R2", "R3"), new Line("U1").fit(9)),
                List.of(new Line("C1").fit(4), new Line("R1", "R2", "R3").fit(3)));
        assertThat(changes.parts())
                .extracting(Changes.PartChange::kind, Changes.PartChange::label, Changes.PartChange::fitChange)
                .containsExactly(
                        tuple("removed", "u/U1", -9.0),
                        tuple("changed", "u/R1, R2, R3", 6.0),
                        tuple("added", "u/C1", 4.0));
    }

    @Test
    void eachMentionOfARepeatedDesignatorIsAPart() {
        assertThat(changes(new Line("R?"), new Line("R?", "R?", "R?")))
                .extracting(Changes.PartChange::kind, Changes.PartChange::fitChange)
                .containsExactly(tuple("added", 2.0));
    }

    @Test
    void aRowWithoutADesignatorIsKnownByWhatItIsAndNotByItsLine() {
        assertThat(changes(new Line("(line 3)"), new Line("(line 4)"))).isEmpty();
        assertThat(changes(new Line("(line 3)"), new Line("(line 3)").marked("10k", "", "RC0603", "")))
                .extracting(Changes.PartChange::label)
                .containsExactlyInAnyOrder("u/(10k)", "u/(RC0603)");
    }

    @Test
    void aUnitsOwnPartHasNoDesignatorAndIsShownByItsModel() {
        assertThat(changes(new Line(), new Line().fit(2)))
                .extracting(
                        Changes.PartChange::designators,
                        change -> change.after().words())
                .containsExactly(tuple(List.of(), "chip"));
    }

    @Test
    void aPartIsShownByItsValueAndNumberAndByWhateverElseDiffers() {
        assertThat(words(new Line("R1"), new Line("R1").marked("22k", "R_0603", "RC0603", "Resistor")))
                .containsExactly("10k", "22k, RC0603");
        assertThat(words(new Line("R1"), new Line("R1").marked("10k", "R_0402", "", "Resistor")))
                .containsExactly("10k, R_0603", "10k, R_0402");
        assertThat(words(new Line("R1"), new Line("R1").marked("10k", "R_0603", "", "Shunt")))
                .containsExactly("10k, Resistor", "10k, Shunt");
        assertThat(words(new Line("R1"), new Line("R1").by("melf"))).containsExactly("10k, chip", "10k, melf");
        assertThat(words(new Line("R1"), new Line("R1").in("side-a"))).containsExactly("10k", "10k, in side-a");
        assertThat(words(new Line("R1"), new Line("R1").ignored())).containsExactly("10k", "10k, ignored");
    }

    @Test
    void aPartWithNoValueOrNumberIsShownByItsDescription() {
        assertThat(between(List.of(), List.of(new Line("R1").marked("", "R_0603", "", "Shunt")))
                        .parts())
                .extracting(change -> change.after().words())
                .containsExactly("Shunt");
    }

    @Test
    void aBorrowedRatingIsRemarkedOnOnceForEachNewPartNumber() {
        PartChanges changes = between(
                List.of(new Line("U1").borrowing("OLD")),
                List.of(
                        new Line("U1", "U2").borrowing("NEW"),
                        new Line("U3").borrowing("OLD"),
                        new Line("U4").marked("", "", "NAMED", "")));
        assertThat(changes.borrowedRatings())
                .containsExactly("the new part 'NEW' (u/U1) takes a general rating; check that it holds for this part");
    }
}
