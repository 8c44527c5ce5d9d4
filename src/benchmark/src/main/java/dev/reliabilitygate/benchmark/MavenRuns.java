package dev.reliabilitygate.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times whole offline Maven runs, each in a new JVM with a 512 MB heap, against validating an empty POM. */
final class MavenRuns {
    private static final int ROUNDS = 9;

    private final Path maven;
    private final String repository;
    private final String check;
    private final Path scratch;

    private record Run(String name, Path folder, String goal, List<Double> seconds) {
        double median() {
            return seconds.stream().sorted().toList().get(seconds.size() / 2);
        }
    }

    MavenRuns(Path mavenHome, String repository, String version, Path scratch) {
        this.maven = mavenHome.resolve("bin").resolve(File.separatorChar == '/' ? "mvn" : "mvn.cmd");
        this.repository = repository;
        this.check = "dev.reliabilitygate:reliability-maven-plugin:" + version + ":check";
        this.scratch = scratch;
    }

    void measure(Path examples) throws IOException, InterruptedException {
        List<Run> runs = List.of(
                new Run(
                        "`validate` on an empty POM",
                        Workloads.empty(scratch.resolve("empty")),
                        "validate",
                        new ArrayList<>()),
                checking("A usual spec", Workloads.spec(scratch.resolve("usual"), Workloads.usual())),
                checking(
                        "The onboard computer, with its BOM and dose curve",
                        Workloads.copy(scratch.resolve("example"), examples.resolve("onboard-computer"))),
                checking("1,000 blocks", Workloads.spec(scratch.resolve("blocks"), VotingBlocks.spec(1000))),
                checking("10,000 blocks", Workloads.spec(scratch.resolve("more-blocks"), VotingBlocks.spec(10_000))),
                checking("A board of 300 parts", Workloads.board(scratch.resolve("board"))),
                checking("A layout of 5 MB", Workloads.layout(scratch.resolve("layout"))),
                checking("A BOM of 10,000 parts", Workloads.bom(scratch.resolve("bom"), 10_000)),
                checking("A BOM of 100,000 parts", Workloads.bom(scratch.resolve("large-bom"), 100_000)),
                checking(
                        "100,000 parts that all differ", Workloads.allDifferent(scratch.resolve("different"), 100_000)),
                checking("50 usual specs", Workloads.specs(scratch.resolve("specs"), 50)),
                checking("500 usual specs", Workloads.specs(scratch.resolve("more-specs"), 500)));
        // The rounds interleave the runs, so that a busy spell slows them all alike. The first warms the disk cache.
        for (int round = 0; round <= ROUNDS; round++) {
            for (Run run : runs) {
                double seconds = time(run);
                if (round > 0) {
                    run.seconds().add(seconds);
                }
            }
        }
        double base = runs.get(0).median();
        System.out.println("\n| Run | Seconds | Ratio | Seconds over the empty POM |\n|---|--:|--:|--:|");
        for (Run run : runs) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.2f |%n",
                    run.name(),
                    run.median(),
                    run.median() / base,
                    run.median() - base);
        }
    }

    private Run checking(String name, Path folder) {
        return new Run(name, folder, check, new ArrayList<>());
    }

    private double time(Run run) throws IOException, InterruptedException {
        Path log = scratch.resolve("maven.log");
        ProcessBuilder command = new ProcessBuilder(
                        maven.toString(), "-o", "-B", "-Dmaven.repo.local=" + repository, run.goal())
                .directory(run.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
        command.environment().put("MAVEN_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        if (command.start().waitFor() != 0) {
            throw new IllegalStateException(run.name() + " failed:\n" + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
