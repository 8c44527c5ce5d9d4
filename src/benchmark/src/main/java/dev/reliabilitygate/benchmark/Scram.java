package dev.reliabilitygate.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SCRAM on the same design as a fault tree. It gives the probability at one time, so a life would take it several runs. */
final class Scram {
    private static final Pattern PROBABILITY = Pattern.compile("<sum-of-products[^>]* probability=\"([^\"]+)\"");
    private static final Pattern SECONDS = Pattern.compile("<(?:products|probability)>([\\d.e-]+)</");
    private static final int PATIENCE_SECONDS = 120;

    private Scram() {}

    /** The calculation time that SCRAM itself reports, without its start-up and file handling. */
    static String measure(int blocks, Path scratch) throws IOException, InterruptedException {
        Path model = Files.writeString(scratch.resolve("tree.xml"), faultTree(blocks));
        Path report = scratch.resolve("report.xml");
        String life = Double.toString(VotingBlocks.life(VotingBlocks.system(blocks)));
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
                            life,
                            "-o",
                            report.toString(),
                            model.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(scratch.resolve("scram.log").toFile())
                    .start();
        } catch (IOException e) {
            return "not installed";
        }
        if (!scram.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            scram.destroyForcibly();
            return "over " + PATIENCE_SECONDS + " s";
        }
        if (scram.exitValue() != 0) {
            return "failed with exit code " + scram.exitValue();
        }
        String xml = Files.readString(report);
        Matcher probability = PROBABILITY.matcher(xml);
        if (!probability.find() || Math.abs(Double.parseDouble(probability.group(1)) / 0.001 - 1) > 1e-4) {
            throw new IllegalStateException("SCRAM does not give a probability of 0.001 at the engine's life");
        }
        return String.format(
                Locale.ROOT,
                "%,.0f",
                1000
                        * SECONDS.matcher(xml)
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
