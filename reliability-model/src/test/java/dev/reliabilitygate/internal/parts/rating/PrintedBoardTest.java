package dev.reliabilitygate.internal.parts.rating;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedBoardTest {
    @ParameterizedTest
    @CsvSource({"1.0, 500um", "0.15, 150um", "0.149, 125um", "0.03, 50um"})
    void aTrackBetweenTwoClassesFallsIntoTheFiner(double millimetres, String expected) {
        assertThat(PrintedBoard.classOf(millimetres)).isEqualTo(expected);
    }
}
