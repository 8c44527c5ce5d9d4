package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliabilitygate.internal.input.Location;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedNumbersTest {
    private static final Location AT = Location.of("curve");

    @ParameterizedTest
    @CsvSource({"12,12", "0,0", ".5,0.5", "1.5E+03,1500", "1.5e3,1500", "1.5D-02,0.015", "1.5-100,1.5e-100"})
    void aNumberIsReadAsFortranAndCPrintIt(String text, double value) {
        assertThat(PrintedNumbers.number(text, AT)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "NaN", "*****", "1.5E", "1E+999"})
    void whatIsNoFiniteNumberOfZeroOrMoreIsRefused(String text) {
        assertThatThrownBy(() -> PrintedNumbers.number(text, AT)).hasMessageContaining("is not a number of 0 or more");
    }

    @ParameterizedTest
    @CsvSource({"2 40,2,40", "2.0 4.0E+01,2,40", "2.0E+00 4.0E+01,2,40", "2.0E+000 4.0E+01,2,40"})
    void aRowWhoseLastExponentIsWholeIsRead(String row, double first, double last) {
        assertThat(PrintedNumbers.row(row, 2, AT)).containsExactly(first, last);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.0E+00", "2.0E+00 4.0", "2.0E+00 4.0E", "2.0E+00 4.0E+0", "2 4.0E", "2 4 6"})
    void aRowThatIsCutInItsLastNumberOrHasOtherColumnsIsRefused(String row) {
        assertThatThrownBy(() -> PrintedNumbers.row(row, 2, AT)).hasMessageContaining("this row is incomplete");
    }
}
