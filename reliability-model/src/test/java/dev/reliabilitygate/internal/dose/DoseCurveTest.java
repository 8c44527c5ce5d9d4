package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dose here is 3600 rad over the square of the thickness, which is a straight line on log-log axes. */
class DoseCurveTest {
    private final Diagnostics diagnostics = new Diagnostics();

    private static DoseCurve curve(Map<Double, String> lost) {
        return new DoseCurve("c.csv", "", new TreeMap<>(Map.of(2.0, 900.0, 3.0, 400.0, 4.0, 225.0, 10.0, 36.0)), lost);
    }

    private static DoseCurve sound() {
        return curve(Map.of());
    }

    private void check(DoseCurve curve, double millimetres) {
        curve.check(new Shielding(millimetres, millimetres + " mm", CurveText.IN_THE_SPEC), diagnostics);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 2.5, 3, 7, 10})
    void theDoseIsInterpolatedLogLog(double millimetres) {
        assertThat(sound().behind(millimetres).rad())
                .isCloseTo(3600 / (millimetres * millimetres), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"1.9999999999999,900", "10.000000000001,36"})
    void aThicknessThatDiffersOnlyByRoundingIsOnTheCurve(double millimetres, double rad) {
        check(sound(), millimetres);
        assertThat(sound().behind(millimetres)).isEqualTo(new Dose(rad));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.999, 10.001})
    void aDoseIsNeverExtrapolated(double millimetres) {
        assertThatThrownBy(() -> check(sound(), millimetres)).hasMessageContaining("runs from 2 to 10 mm");
    }

    @ParameterizedTest
    @CsvSource({"2.5,false", "3.5,false", "4,false", "5,true"})
    void neighboursThatAreOverOneAndAHalfTimesApartGetAWarning(double millimetres, boolean warned) {
        check(sound(), millimetres);
        assertThat(Repository.lines(diagnostics.sorted()).contains("over 1.5 times apart"))
                .isEqualTo(warned);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 3, 3.5})
    void noDoseRestsOnADepthThatHasLostAComponent(double millimetres) {
        assertThatThrownBy(() -> check(curve(Map.of(3.0, "electrons")), millimetres))
                .hasMessageContaining("has lost the electrons");
    }

    @Test
    void theCurveIsSoundUpToTheLastDepthBeforeALoss() {
        assertThat(curve(Map.of(4.0, "electrons")).soundFrom(2)).isEqualTo(3);
        assertThat(curve(Map.of(2.0, "electrons")).soundFrom(3)).isEqualTo(10);
    }
}
