package dev.reliabilitygate.internal.life.structures;

import static dev.reliabilitygate.internal.life.structures.Members.constant;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CopiesTest {
    private final Block a = constant(1);
    private final Block b = constant(2);
    private final Block c = constant(3);
    private final List<Copies> members = List.of(new Copies(a, 2), new Copies(b, 3), new Copies(c, 1));

    @Test
    void theFirstCopiesAreTakenInOrderAndNoMoreThanAreNeeded() {
        assertThat(Copies.first(3, members)).containsExactly(new Copies(a, 2), new Copies(b, 1));
    }

    @Test
    void theOthersAreLeftOverInOrder() {
        assertThat(Copies.beyond(3, members)).containsExactly(new Copies(b, 2), new Copies(c, 1));
    }
}
