package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a number and its unit are read from a cell. */
class WrittenFigureTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100NF 16V | 1e-7 | F
            4K7       | 4700 | ''
            2U2H      | 2.2e-6 | H
            1/8 W     | 0.125 | W
            1,000UF   | 1e-3 | F
            0,100UF   | 1e-7 | F
            10 K OHM  | 10000 | OHM
            """)
    void itHasAValueInItsBaseUnit(String text, double value, String unit) {
        WrittenFigure figure = WrittenFigure.at(text, 0);
        assertThat(figure.scaled()).isEqualTo(value);
        assertThat(figure.unit()).isEqualTo(unit);
    }

    @Test
    void theQuickLookReadsWhatThePatternReads() {
        List<String> pieces =
                List.of("0", "47", "123456789", " ", ".", "V", "R", "PF", "UF", "NF", "%", "W", "A", "K", "OHM", "DC");
        Random random = new Random(1);
        int usual = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder("1");
            for (int count = random.nextInt(5); count > 0; count--) {
                text.append(pieces.get(random.nextInt(pieces.size())));
            }
            WrittenFigure quick = WrittenFigure.usualAt(text.toString(), 0);
            if (quick != null) {
                usual++;
                assertThat(quick).as("%s", text).isEqualTo(WrittenFigure.anyAt(text.toString(), 0));
            }
        }
        assertThat(usual).isGreaterThan(1000);
    }
}
