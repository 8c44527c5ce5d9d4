package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberReaderTest {
    @ParameterizedTest
    @CsvSource({"LM358, true", "Battery, false", "4k7, false", "885012207122, false", "LM358 dual, false"})
    void aValueLooksLikeAPartNumberIfItIsOneWordOfLettersAndDigitsAndNoFigure(String value, boolean looksSo) {
        assertThat(NumberReader.looksLikeANumber(value)).isEqualTo(looksSo);
    }
}
