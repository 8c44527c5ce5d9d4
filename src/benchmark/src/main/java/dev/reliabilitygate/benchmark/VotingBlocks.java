package dev.reliabilitygate.benchmark;

import dev.reliabilitygate.internal.life.laws.Weibull;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.life.structures.Lives;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayList;
import java.util.List;

/** The benchmark's design: a series of 2-of-3 blocks, each of Weibull parts with their own shape and scale. */
final class VotingBlocks {
    private VotingBlocks() {}

    static double shape(int block) {
        return 1.5 + 0.5 * (block % 3);
    }

    static double scale(int block) {
        return 1e6 + 1000.0 * block;
    }

    static Block system(int blocks) {
        List<Copies> series = new ArrayList<>();
        for (int i = 0; i < blocks; i++) {
            series.add(Copies.one(Blocks.hot(
                    2, List.of(new Copies(Blocks.part(new Weibull(shape(i), scale(i)), "part"), 3)))));
        }
        return Blocks.series(series);
    }

    static double life(Block system) {
        return Lives.life(system, new Probability(0.999, 0.001), 8760);
    }

    static String spec(int blocks) {
        StringBuilder spec = new StringBuilder("units:\n");
        StringBuilder system = new StringBuilder("  system:\n    require: {life: 1 y}\n    parts:\n");
        for (int i = 0; i < blocks; i++) {
            spec.append("  p")
                    .append(i)
                    .append(": {weibull: {shape: ")
                    .append(shape(i))
                    .append(", scale: ")
                    .append((long) scale(i))
                    .append(" h}}\n");
            spec.append("  b")
                    .append(i)
                    .append(": {redundant: {of: p")
                    .append(i)
                    .append(", count: 3, need: 2}}\n");
            system.append("      - b").append(i).append('\n');
        }
        return spec.append(system).toString();
    }
}
