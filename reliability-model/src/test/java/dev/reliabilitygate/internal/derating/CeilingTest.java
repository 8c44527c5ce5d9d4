package dev.reliabilitygate.internal.derating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How high a limit lies at each temperature. */
class CeilingTest {
    /** 60 % up to 85 C, falling to 40 % at 110 C, as for ceramic capacitors in ECSS-Q-ST-30-11C. */
    private static final Ceiling SLOPE = new Ceiling.Curve(List.of(point("85", 0.6), point("110", 0.4)));

    private static Ceiling.Curve.Point point(String celsius, double share) {
        return new Ceiling.Curve.Point(Term.parse(celsius), share);
    }

    @ParameterizedTest
    @CsvSource({"-55, 0.6", "85, 0.6", "100, 0.48", "110, 0.4", "110.1, 0"})
    void aSlopeIsLevelBeforeItsFirstPointAndBarsThePartAfterItsLast(double celsius, double share) {
        assertThat(SLOPE.at(celsius, 125)).isEqualTo(share);
    }

    @ParameterizedTest
    @CsvSource({"110, 110", "Tmax, 150", "Tmax-40, 110", "0.8*Tmax, 120", "0.5*Tmax+35, 110"})
    void aTermFollowsATmaxOf150(String term, double celsius) {
        assertThat(Term.parse(term).at(150)).isEqualTo(celsius);
    }

    @Test
    void aSlopeMayEndAtTmax() {
        Ceiling toTmax = new Ceiling.Curve(List.of(point("25", 0.6), point("Tmax", 0)));
        assertThat(toTmax.at(100, 175)).isEqualTo(0.3);
    }

    @Test
    void aTemperatureLimitIsTheLeastOfItsTerms() {
        Ceiling junction = new Ceiling.LeastOf(List.of(Term.parse("110"), Term.parse("Tmax-40")));
        assertThat(junction.at(0, 175)).isEqualTo(110);
        assertThat(junction.at(0, 125)).isEqualTo(85);
    }
}
