package dev.reliabilitygate.internal.life.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecisionDiagramTest {
    /** Follows the nodes from the root, with the variables as the bits of a number. */
    private static boolean isTrue(int[] nodes, int variables) {
        int at = nodes.length / 3 - 1;
        while (at > DecisionDiagram.TRUE) {
            int value = variables >> nodes[3 * at] & 1;
            at = nodes[3 * at + 1 + value];
        }
        return at == DecisionDiagram.TRUE;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5})
    void atLeastSoManyOfFiveMatchesItsTruthTable(int need) {
        DecisionDiagram diagram = new DecisionDiagram(1000);
        int[] nodes = diagram.extract(diagram.atLeast(
                need, IntStream.range(0, 5).map(diagram::variable).toArray()));

        for (int variables = 0; variables < 1 << 5; variables++) {
            assertThat(isTrue(nodes, variables)).isEqualTo(Integer.bitCount(variables) >= need);
        }
    }

    @Test
    void everyPathTestsTheVariablesInTheOrderOfTheirNumbers() {
        DecisionDiagram diagram = new DecisionDiagram(1000);
        int[] nodes = diagram.extract(
                diagram.atLeast(2, IntStream.range(0, 4).map(diagram::variable).toArray()));

        for (int at = 2; at < nodes.length / 3; at++) {
            for (int next : List.of(nodes[3 * at + 1], nodes[3 * at + 2])) {
                if (next > DecisionDiagram.TRUE) {
                    assertThat(nodes[3 * next]).isGreaterThan(nodes[3 * at]);
                }
            }
        }
    }
}
