package dev.reliabilitygate.internal.survey;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.results.SpecResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsListTest extends InSurvey {

    @ParameterizedTest
    @CsvSource({"5, 25", "25, 5"})
    void aPartInTwoAssembliesIsListedWithItsSmallerMargin(int first, int second) {
        SpecResult result = surveyed(
                "chip: {rate: 1 FIT, radiation: {rating: 50 krad}}",
                "a: {parts: [chip], radiation: {dose: " + first + " krad}, require: {dose-margin: 1}}",
                "b: {parts: [chip], radiation: {dose: " + second + " krad}, require: {dose-margin: 1}}");
        assertThat(result.parts())
                .filteredOn(line -> line.unit().equals("chip"))
                .extracting(line -> requireNonNull(line.dose()).margin().orElseThrow())
                .containsExactly(2.0);
    }
}
