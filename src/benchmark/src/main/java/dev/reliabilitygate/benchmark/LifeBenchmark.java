package dev.reliabilitygate.benchmark;

import dev.reliabilitygate.internal.life.laws.Weibull;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The 99.9 % life by the engine, and by a plain bisection over the closed form. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class LifeBenchmark {
    /** The design, built beforehand for both contenders. */
    @State(Scope.Thread)
    public static class Design {
        @Param({"100", "1000", "10000"})
        public int blocks;

        private Block system = Blocks.PERFECT;
        private double[] shapes = {};
        private double[] scales = {};

        @Setup
        public void build() {
            system = VotingBlocks.system(blocks);
            shapes = IntStream.range(0, blocks).mapToDouble(VotingBlocks::shape).toArray();
            scales = IntStream.range(0, blocks).mapToDouble(VotingBlocks::scale).toArray();
            if (Math.abs(VotingBlocks.life(system) / bisect(shapes, scales) - 1) > 1e-8) {
                throw new IllegalStateException("the two methods disagree");
            }
        }
    }

    @Benchmark
    public double engine(Design design) {
        return VotingBlocks.life(design.system);
    }

    @Benchmark
    public double bisection(Design design) {
        return bisect(design.shapes, design.scales);
    }

    @Benchmark
    public double warmStandby() {
        Block member = Blocks.atPace(Blocks.part(new Weibull(2, 1e5), "part"), 0.5);
        return VotingBlocks.life(Blocks.warm(1, List.of(new Copies(member, 3)), new Probability(1, 0)));
    }

    private static double bisect(double[] shapes, double[] scales) {
        double low = 0;
        double high = 1e6;
        for (int step = 0; step < 45; step++) {
            double middle = (low + high) / 2;
            double system = 1;
            for (int i = 0; i < shapes.length; i++) {
                double r = Math.exp(-Math.pow(middle / scales[i], shapes[i]));
                system *= r * r * (3 - 2 * r);
            }
            low = system >= 0.999 ? middle : low;
            high = system >= 0.999 ? high : middle;
        }
        return low;
    }
}
