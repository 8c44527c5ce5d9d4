package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A row that can be read in two ways counts as the larger number of parts. */
class ReaderRulesTest extends InRepository {
    private double fitAt100Each(String bom) {
        repository.write("b.csv", bom);
        return repository.actual(Bench.mission(25) + """
                units:
                  board:
                    bom: {file: b.csv, rules: [{match: {value: Module}, rate: 100 FIT}]}
                    require: {fit: 1000 FIT}
                """);
    }

    @Test
    void aRowMarkedBothFittedAndNotFittedCountsAsFitted() {
        // M1 and M2 at 100 FIT each. Only M3 is left off beyond doubt.
        assertThat(fitAt100Each("""
                Ref,Value,DNP,Fitted
                M1,Module,,yes
                M2,Module,yes,yes
                M3,Module,yes,no
                """)).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1", "2.5"})
    void aFractionInAQuantityCountsAsAWholePart(String quantity) {
        // M1, and three parts with no designator, at 100 FIT each
        assertThat(fitAt100Each("Ref,Value,Quantity\nM1,Module,1\n,Module," + quantity + "\n"))
                .isEqualTo(400);
    }
}
