package dev.reliabilitygate.internal.analysis.stress;

import static dev.reliabilitygate.internal.analysis.stress.Ruling.Gravity.INCOMPLETE;
import static dev.reliabilitygate.internal.analysis.stress.Ruling.Gravity.NOT_CHECKED;
import static dev.reliabilitygate.internal.analysis.stress.Ruling.Gravity.OVER;
import static dev.reliabilitygate.internal.analysis.stress.Ruling.Gravity.WITHIN;
import static dev.reliabilitygate.internal.facts.Account.a;
import static dev.reliabilitygate.internal.facts.Property.GATE_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_POWER;
import static dev.reliabilitygate.internal.facts.Property.RATED_TEMPERATURE;
import static dev.reliabilitygate.internal.facts.Property.RATED_VOLTAGE;
import static dev.reliabilitygate.internal.facts.Property.RISE;
import static dev.reliabilitygate.internal.facts.Property.STRESS;
import static dev.reliabilitygate.internal.facts.Property.VOLTAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.derating.Limit;
import dev.reliabilitygate.internal.derating.Standard;
import dev.reliabilitygate.internal.facts.Account;
import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.kinds.Trait;
import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** One part against one limit, mostly of ECSS-Q-ST-30-11C. Only what is known can prove a miss. */
class LimitCheckTest {
    private static Ruling ecss(Account account, LoadKind quantity) {
        PartFacts part = account.facts();
        Derating derating = new Derating(Standard.ECSS_Q_ST_30_11, List.of(), OptionalDouble.empty());
        Limit limit = derating.on(derating.groupOf(part)).limits().stream()
                .filter(one -> one.quantity() == quantity)
                .findFirst()
                .orElseThrow();
        return new LimitCheck(part, part.board(), limit).rule();
    }

    private static Ruling typed(Account account, LoadKind quantity, double most) {
        PartFacts part = account.facts();
        return new LimitCheck(part, part.board(), Limit.own(part.kind(), quantity, most)).rule();
    }

    private static void assertLacks(Ruling ruling, Ruling.Gravity gravity, String words) {
        assertThat(ruling.gravity()).isEqualTo(gravity);
        assertThat(((Ruling.Unknown) ruling).lack()).contains(words);
    }

    private static List<String> assumed(Ruling ruling) {
        return ((Ruling.Held) ruling)
                .assumed().stream().map(Assumption::toString).toList();
    }

    private static Account ceramicOf10V() {
        return a(Kind.CAPACITOR, Technology.CERAMIC).with(RATED_VOLTAGE, 10);
    }

    @Test
    void aLoadAtItsLimitIsWithinIt() {
        assertThat(ecss(ceramicOf10V().at(40).with(VOLTAGE, 6), LoadKind.VOLTAGE)
                        .gravity())
                .isEqualTo(WITHIN);
        assertThat(ecss(ceramicOf10V().at(40).with(VOLTAGE, 6.01), LoadKind.VOLTAGE)
                        .gravity())
                .isEqualTo(OVER);
    }

    @Test
    void aSlopeIsTakenAtTheBoardPlusTheRise() {
        Ruling ruling = ecss(ceramicOf10V().at(90).with(RISE, 10).with(VOLTAGE, 1), LoadKind.VOLTAGE);
        assertThat(((Ruling.Held) ruling).limit()).isEqualTo(0.48);
    }

    @Test
    void aPartBeyondTheEndOfItsSlopeIsOverWithNoLoadKnown() {
        assertThat(ecss(a(Kind.CAPACITOR, Technology.CERAMIC).at(111), LoadKind.VOLTAGE))
                .hasToString("no voltage is allowed on it in these conditions (ecss-q-st-30-11, table 6-1)");
    }

    @Test
    void aTypedLimitOfZeroStillNeedsALoad() {
        assertLacks(typed(a(Kind.CAPACITOR, Technology.CERAMIC), LoadKind.VOLTAGE, 0), INCOMPLETE, "is only assumed");
    }

    @Test
    void aBoundCanShowThatALoadIsWithinButNotThatItIsOver() {
        assertThat(ecss(ceramicOf10V().at(40).from(Source.NETS_BOUND, VOLTAGE, 6), LoadKind.VOLTAGE)
                        .gravity())
                .isEqualTo(WITHIN);
        assertLacks(
                ecss(ceramicOf10V().at(40).from(Source.NETS_BOUND, VOLTAGE, 7), LoadKind.VOLTAGE),
                INCOMPLETE,
                "as far as the nets tell");
    }

    @Test
    void aSlopeNeedsATemperatureUnlessItsHighestPointIsPassed() {
        assertLacks(ecss(ceramicOf10V().with(VOLTAGE, 1), LoadKind.VOLTAGE), INCOMPLETE, "needs a temperature");
        assertThat(ecss(ceramicOf10V().with(VOLTAGE, 7), LoadKind.VOLTAGE).gravity())
                .isEqualTo(OVER);
    }

    @Test
    void aMissingTemperatureBlocksALesserLimitOnlyIfItsLoadIsGiven() {
        Account feedthrough = a(Kind.FILTER, Technology.UNKNOWN, Trait.FEEDTHROUGH);
        assertLacks(ecss(feedthrough, LoadKind.VOLTAGE), NOT_CHECKED, "needs a temperature");
        assertLacks(
                ecss(feedthrough.with(VOLTAGE, 1).with(RATED_VOLTAGE, 50), LoadKind.VOLTAGE),
                INCOMPLETE,
                "needs a temperature");
    }

    @Test
    void aLoadThatIsOverOnlyAtTheAssumedTmaxAsksForTheRealOne() {
        // At 75 C the slope from 60 % at 25 C to 0 at 125 C allows 30 %.
        assertLacks(
                ecss(a(Kind.RESISTOR, Technology.POWER_FILM).at(75).with(STRESS, 0.31), LoadKind.POWER),
                INCOMPLETE,
                "'rated-temperature'");
        assertThat(assumed(ecss(a(Kind.RESISTOR, Technology.POWER_FILM).at(75).with(STRESS, 0.3), LoadKind.POWER)))
                .containsExactly("rated-temperature = 125 C");
        assertThat(ecss(
                                a(Kind.RESISTOR, Technology.POWER_FILM)
                                        .at(75)
                                        .with(STRESS, 0.31)
                                        .with(RATED_TEMPERATURE, 125),
                                LoadKind.POWER)
                        .gravity())
                .isEqualTo(OVER);
    }

    @Test
    void aLimitThatDoesNotDependOnTmaxAssumesNone() {
        assertThat(assumed(ecss(ceramicOf10V().at(40).with(VOLTAGE, 1), LoadKind.VOLTAGE)))
                .isEmpty();
    }

    @Test
    void anAssumedRatingCanShowThatALoadIsWithinButNotThatItIsOver() {
        Account chip = a(Kind.RESISTOR, Technology.CHIP_RESISTOR).at(40).assuming(RATED_POWER, 0.1);
        assertThat(assumed(ecss(chip.with(POWER, 0.05), LoadKind.POWER))).containsExactly("rated-power = 100 mW");
        assertLacks(ecss(chip.with(POWER, 0.051), LoadKind.POWER), INCOMPLETE, "lowest usual rating");
    }

    @Test
    void aBoundAboveAnAssumedRatingAsksForTheLoadToo() {
        Account chip = a(Kind.RESISTOR, Technology.CHIP_RESISTOR).at(40).assuming(RATED_POWER, 0.1);
        assertLacks(
                ecss(chip.from(Source.NETS_BOUND, POWER, 1), LoadKind.POWER),
                INCOMPLETE,
                "give its 'rated-power', or its 'power'");
    }

    @Test
    void aLesserLoadWithNoRatingBlocksOnlyIfTheUserGaveIt() {
        assertLacks(
                ecss(a(Kind.RESISTOR, Technology.CHIP_RESISTOR).with(VOLTAGE, 5), LoadKind.VOLTAGE),
                INCOMPLETE,
                "add 'rated-voltage'");
        assertLacks(
                ecss(a(Kind.RESISTOR, Technology.CHIP_RESISTOR).from(Source.NETS, VOLTAGE, 5), LoadKind.VOLTAGE),
                NOT_CHECKED,
                "add 'rated-voltage'");
    }

    @Test
    void aMainLoadCannotBeLeftOut() {
        assertLacks(
                ecss(a(Kind.CAPACITOR, Technology.CERAMIC).at(40), LoadKind.VOLTAGE),
                INCOMPLETE,
                "give 'voltage' or 'stress', or the 'nets' of a layout");
        assertLacks(ecss(a(Kind.RESISTOR, Technology.CHIP_RESISTOR).at(40), LoadKind.POWER), INCOMPLETE, "'power'");
        assertThat(ecss(a(Kind.FUSE).at(40), LoadKind.CURRENT))
                .isEqualTo(new Ruling.Unknown(LoadKind.CURRENT, "is only assumed; give 'current' or 'stress'", true));
        assertLacks(ecss(a(Kind.IC).at(40), LoadKind.JUNCTION), INCOMPLETE, "give 'rise'");
    }

    @Test
    void aLesserLoadCanBeLeftOutUnlessItsLimitWasTyped() {
        assertLacks(
                ecss(a(Kind.RESISTOR, Technology.CHIP_RESISTOR).at(40), LoadKind.VOLTAGE),
                NOT_CHECKED,
                "give 'voltage' and 'rated-voltage'");
        assertLacks(ecss(a(Kind.CAPACITOR, Technology.TANTALUM).at(40), LoadKind.POWER), NOT_CHECKED, "'power'");
        assertLacks(ecss(a(Kind.IC).at(40), LoadKind.VOLTAGE), NOT_CHECKED, "'voltage'");
        assertLacks(typed(a(Kind.RESISTOR, Technology.CHIP_RESISTOR), LoadKind.VOLTAGE, 0.8), INCOMPLETE, "'voltage'");
    }

    @Test
    void aJunctionAtItsLimitIsWithinIt() {
        assertThat(typed(a(Kind.IC).at(85).with(RISE, 25), LoadKind.JUNCTION, 110)
                        .gravity())
                .isEqualTo(WITHIN);
        assertThat(typed(a(Kind.IC).at(85).with(RISE, 25.1), LoadKind.JUNCTION, 110)
                        .gravity())
                .isEqualTo(OVER);
    }

    @Test
    void aBoardThatIsTooHotProvesAMissWithNoRise() {
        Ruling ruling = typed(a(Kind.IC).at(111), LoadKind.JUNCTION, 110);
        assertThat(ruling).hasToString("junction 111 C, by the board alone, is over 110 C (your limit)");
    }

    @Test
    void aJunctionIsOverAtTheAssumedTmaxAndSaysSo() {
        // The limit is 40 C below Tmax.
        Ruling ruling = ecss(a(Kind.IC).at(80).with(RISE, 6), LoadKind.JUNCTION);
        assertThat(ruling.gravity()).isEqualTo(OVER);
        assertThat(assumed(ruling)).containsExactly("max-junction = 125 C");
    }

    @Test
    void aPartWithNoJunctionIsNotOverAtAnAssumedTmax() {
        // The limit is 30 C below Tmax.
        assertLacks(
                ecss(a(Kind.CONNECTOR).at(90).with(RISE, 6), LoadKind.TEMPERATURE), INCOMPLETE, "'rated-temperature'");
        assertThat(ecss(a(Kind.CONNECTOR).at(90).with(RISE, 5), LoadKind.TEMPERATURE)
                        .gravity())
                .isEqualTo(WITHIN);
    }

    @Test
    void aTemperatureWithNoBoardBlocksOnlyIfItMatters() {
        assertLacks(ecss(a(Kind.CONNECTOR), LoadKind.TEMPERATURE), NOT_CHECKED, "needs a temperature");
        assertLacks(ecss(a(Kind.CONNECTOR).with(RISE, 5), LoadKind.TEMPERATURE), INCOMPLETE, "needs a temperature");
        assertLacks(ecss(a(Kind.IC), LoadKind.JUNCTION), INCOMPLETE, "needs a temperature");
    }

    @Test
    void aLinkHasNoLimitOnItsPowerButHasOneOnItsCurrent() {
        PartFacts link = a(Kind.RESISTOR, Technology.CHIP_RESISTOR, Trait.LINK).facts();
        assertThat(LimitCheck.applies(Limit.own(Kind.RESISTOR, LoadKind.POWER, 0.5), link))
                .isFalse();
        assertThat(LimitCheck.applies(Limit.own(Kind.RESISTOR, LoadKind.CURRENT, 0.5), link))
                .isTrue();
    }

    @Test
    void aGateIsLimitedOnAMosfetAndWhereverItsVoltageIsGiven() {
        Limit gate = Limit.own(Kind.DISCRETE, LoadKind.GATE_VOLTAGE, 0.6);
        assertThat(LimitCheck.applies(
                        gate, a(Kind.TRANSISTOR, Technology.MOSFET).facts()))
                .isTrue();
        assertThat(LimitCheck.applies(
                        gate, a(Kind.TRANSISTOR).with(GATE_VOLTAGE, 5).facts()))
                .isTrue();
        assertThat(LimitCheck.applies(gate, a(Kind.TRANSISTOR).facts())).isFalse();
    }
}
