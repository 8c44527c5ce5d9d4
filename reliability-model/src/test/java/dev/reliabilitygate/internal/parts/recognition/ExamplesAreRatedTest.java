package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.PartLine;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A line of numbers.csv may read its example and still name a type that no model knows. */
class ExamplesAreRatedTest extends InRepository {
    @Test
    void thePartOfEveryLineIsRatedUnlessItIsBoughtIn() {
        TestBoard board = new TestBoard(repository);
        List<Clue> lines = NumberReader.TABLE.clues();
        for (int i = 0; i < lines.size(); i++) {
            board.row("ZZ" + (i + 1), "", "", lines.get(i).examples().get(0));
        }
        List<PartLine> parts = board.check().result().parts();

        assertThat(parts)
                .filteredOn(
                        part -> part.rating().fit().isEmpty() && !part.model().contains("its maker's figure"))
                .extracting(part -> part.entries().get(0).marking().mpn() + ": " + part.model())
                .as("examples in numbers.csv that get no rate; mend the third cell of their lines")
                .isEmpty();
    }
}
