package dev.reliabilitygate.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks and prints their tables in Markdown. */
public final class Benchmarks {
    private static final int TREES = 30;

    private Benchmarks() {}

    /** Takes what to run, Maven's home, its local repository, the plugin's version, and the examples' folder. */
    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        // Outside the project, so that the measured Maven runs do not pick up its .mvn folder.
        Path scratch = Files.createTempDirectory("reliability-benchmark");
        try {
            if (!args[0].equals("runs")) {
                trees(scratch);
                engine(scratch);
            }
            if (!args[0].equals("engine")) {
                new MavenRuns(Path.of(args[1]), args[2], args[3], scratch).measure(Path.of(args[4]));
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void engine(Path scratch) throws RunnerException, IOException, InterruptedException {
        Map<String, Double> millis = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(LifeBenchmark.class.getName())
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            String method = result.getParams()
                    .getBenchmark()
                    .substring(LifeBenchmark.class.getName().length() + 1);
            millis.put(
                    method + Objects.toString(result.getParams().getParam("blocks"), ""),
                    result.getPrimaryResult().getScore());
        }
        System.out.println(
                "\n| Blocks | Engine, ms | Bisection, ms | Bisection / engine | SCRAM, one time point, ms |\n|--:|--:|--:|--:|--:|");
        for (int blocks : new int[] {100, 1000, 10_000}) {
            double engine = requireNonNull(millis.get("engine" + blocks));
            double bisection = requireNonNull(millis.get("bisection" + blocks));
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.3f | %.3f | %.1f | %s |%n",
                    blocks,
                    engine,
                    bisection,
                    bisection / engine,
                    Scram.measure(blocks, scratch));
        }
        System.out.printf(
                Locale.ROOT, "%nA warm 1+2 Weibull life, tables included: %.1f ms%n", millis.get("warmStandby"));
    }

    /** Each tree is solved once, the first in a cold JVM, as in a build. */
    private static void trees(Path scratch) throws IOException, InterruptedException {
        double engine = 0;
        double scram = 0;
        int answered = 0;
        for (int seed = 1; seed <= TREES; seed++) {
            FaultTree tree = FaultTree.generate(seed);
            long start = System.nanoTime();
            double probability = tree.probability();
            engine += (System.nanoTime() - start) / 1e9;
            OptionalDouble seconds = Scram.seconds(tree.xml(), 1, probability, scratch);
            scram += seconds.orElse(0);
            answered += seconds.isPresent() ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "%n%d interwoven trees: the engine takes %.2f s; SCRAM answers %d in %.2f s, %.1f times as long%n",
                TREES,
                engine,
                answered,
                scram,
                scram / engine);
    }
}
