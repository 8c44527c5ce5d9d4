package dev.reliabilitygate.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SCRAM on the same design as a fault tree. It gives the probability at one time, so a life would take it several runs. */
final class Scram {
    private static final Pattern PROBABILITY = Pattern.compile("<sum-of-products[^>]* probability=\"([^\"]+)\"");
    private static final Pattern SECONDS = Pattern.compile("<(?:products|probability)>([\\d.e-]+)</");
    private static final int PATIENCE_SECONDS = 120;

    private Scram() {}

    static String measure(int blocks, Path scratch) throws IOException, InterruptedException {
        OptionalDouble seconds =
                seconds(faultTree(blocks), VotingBlocks.life(VotingBlocks.system(blocks)), 0.001, scratch);
        return seconds.isEmpty() ? "no answer" : String.format(Locale.ROOT, "%,.0f", 1000 * seconds.getAsDouble());
    }

    /** The calculation time that SCRAM itself reports, without its start-up and file handling. Empty if it is not installed, fails or takes too long. */
    static OptionalDouble seconds(String tree, double hours, double expected, Path scratch)
            throws IOException, InterruptedException {
        Path model = Files.writeString(scratch.resolve("tree.xml"), tree);
        Path report = scratch.resolve("report.xml");
        Process scram;
        try {
            scram = new ProcessBuilder(
                            "scram",
                            "--bdd",
                            "--probability",
                            "true",
                            "--limit-order",
                            "1",
                            "--mission-time",
                            Double.toString(hours),
                            "-o",
                            report.toString(),
                            model.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(scratch.resolve("scram.log").toFile())
                    .start();
        } catch (IOException e) {
            return OptionalDouble.empty();
        }
        if (!scram.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || scram.exitValue() != 0) {
            scram.destroyForcibly();
            return OptionalDouble.empty();
        }
        String xml = Files.readString(report);
        Matcher probability = PROBABILITY.matcher(xml);
        if (!probability.find() || Math.abs(Double.parseDouble(probability.group(1)) / expected - 1) > 1e-4) {
            throw new IllegalStateException("SCRAM does not give the engine's probability of " + expected);
        }
        return OptionalDouble.of(SECONDS.matcher(xml)
                .results()
                .mapToDouble(time -> Double.parseDouble(time.group(1)))
                .sum());
    }

    private static String faultTree(int blocks) {
        StringBuilder top =
                new StringBuilder("<opsa-mef><define-fault-tree name='design'><define-gate name='top'><or>");
        StringBuilder rest = new StringBuilder();
        for (int i = 0; i < blocks; i++) {
            top.append("<gate name='b").append(i).append("'/>");
            rest.append(
                    "<define-gate name='b#'><atleast min='2'><basic-event name='p#-0'/><basic-event name='p#-1'/><basic-event name='p#-2'/></atleast></define-gate>\n"
                            .replace("#", Integer.toString(i)));
            for (int copy = 0; copy < 3; copy++) {
                rest.append(
                        "<define-basic-event name='p%d-%d'><Weibull><float value='%s'/><float value='%s'/><float value='0'/><system-mission-time/></Weibull></define-basic-event>\n"
                                .formatted(i, copy, VotingBlocks.scale(i), VotingBlocks.shape(i)));
            }
        }
        return top + "</or></define-gate>\n" + rest + "</define-fault-tree></opsa-mef>\n";
    }
}
