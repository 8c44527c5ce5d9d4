package dev.reliabilitygate.internal.baseline;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.yaml.Node;
import dev.reliabilitygate.internal.yaml.YamlTree;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes a baseline as YAML, one input or requirement a line. A checksum shows any later edit or cut. */
public final class LockFile {
    private static final int FORMAT = 1;
    private static final Pattern FORMAT_LINE = Pattern.compile("^format: (\\d{1,9}) *$", Pattern.MULTILINE);
    private static final String CHECKSUM = "checksum: ";

    /** The later digits of a figure differ between machines, and would change a lock that is frozen again. */
    private static final int DIGITS = 11;

    private LockFile() {}

    public static Path beside(Path spec) {
        String name = spec.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return spec.resolveSibling((dot > 0 ? name.substring(0, dot) : name) + ".lock");
    }

    /** The lock is replaced in one step, so that a run which is cut short leaves the old one whole. */
    public static void write(Path lock, Baseline baseline) throws IOException {
        String body = body(baseline);
        Path draft = lock.resolveSibling(
                "." + lock.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.writeString(
                    draft, body + checksumOf(body) + "\n", StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, lock, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String checksumOf(String body) {
        return CHECKSUM + InputFile.hashOf(body);
    }

    private static String body(Baseline baseline) {
        StringJoiner lines = new StringJoiner("\n", "", "\n");
        lines.add(
                "# The design as it was frozen. The goal reliability:freeze writes this file; commit it, and do not edit it.");
        lines.add("format: " + FORMAT);
        lines.add("plugin: " + Words.yaml(baseline.version()));
        lines.add("inputs:");
        for (Map.Entry<String, String> input : baseline.inputs().entrySet()) {
            lines.add("  - {file: " + Words.yaml(input.getKey()) + ", sha256: " + input.getValue() + "}");
        }
        lines.add("results:");
        for (Baseline.Outcome outcome : baseline.outcomes()) {
            lines.add("  - " + mapping(outcome));
        }
        return lines.toString();
    }

    private static String mapping(Baseline.Outcome outcome) {
        Metric kind = outcome.kind();
        StringJoiner keys = new StringJoiner(", ", "{", "}");
        keys.add("unit: " + Words.yaml(outcome.unit()));
        keys.add("requirement: " + kind);
        if (outcome.condition() != 0) {
            keys.add(conditionKey(kind) + ": " + Figures.plain(outcome.condition()));
        }
        if (outcome.limits() != null) {
            keys.add(LockedLimits.write(outcome.limits()));
        }
        keys.add("required" + suffix(kind) + ": " + Figures.plain(outcome.required()));
        keys.add("actual" + suffix(kind) + ": " + Figures.plain(rounded(outcome.actual())));
        if (outcome.bound()) {
            keys.add("bound: true");
        }
        keys.add("verdict: " + outcome.verdict());
        return keys.toString();
    }

    private static double rounded(double actual) {
        return Double.isFinite(actual) ? Figures.round(actual, DIGITS, RoundingMode.HALF_EVEN) : actual;
    }

    private static String conditionKey(Metric kind) {
        return switch (kind) {
            case LIFE -> "gamma";
            case RELIABILITY -> "at";
            case FIT -> "worst-case";
            case MIN_OPERATING_TIME, MTTF, DOSE_MARGIN, MTBF, DERATING -> "max-rate";
        };
    }

    private static String suffix(Metric kind) {
        return kind == Metric.RELIABILITY ? "-unreliability" : "";
    }

    /** The spec's baseline, or null if it has no lock. */
    public static @Nullable Baseline read(Path spec, Workspace workspace) {
        InputFile file = open(spec, workspace);
        if (file == null) {
            return null;
        }
        requireKnownFormat(file);
        if (!isIntact(file.text())) {
            throw damaged(file);
        }
        try {
            Map<String, Node> top = entries(YamlTree.read(file, new Diagnostics()));
            SortedMap<String, String> inputs = new TreeMap<>();
            items(top.get("inputs")).forEach(input -> inputs.put(text(input, "file"), text(input, "sha256")));
            return new Baseline(
                    text(top, "plugin"),
                    inputs,
                    items(top.get("results")).stream().map(LockFile::outcome).toList());
        } catch (IllegalArgumentException | Refusal e) {
            throw damaged(file);
        }
    }

    private static boolean isIntact(String text) {
        int lastLine = text.lastIndexOf("\n" + CHECKSUM) + 1;
        return text.substring(lastLine).strip().equals(checksumOf(text.substring(0, lastLine)));
    }

    /** A damaged lock may be frozen over; a newer one holds what this version cannot know. */
    public static Optional<String> whyNotReplace(Path spec, Workspace workspace) {
        try {
            InputFile file = open(spec, workspace);
            if (file != null) {
                requireKnownFormat(file);
            }
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal.at() + ": " + refusal.reason());
        }
    }

    private static @Nullable InputFile open(Path spec, Workspace workspace) {
        return Files.exists(beside(spec), LinkOption.NOFOLLOW_LINKS)
                ? workspace.open(beside(spec), Limits.TEXT_BYTES)
                : null;
    }

    private static void requireKnownFormat(InputFile file) {
        Matcher format = FORMAT_LINE.matcher(file.text());
        if (format.find() && Integer.parseInt(format.group(1)) > FORMAT) {
            throw new Refusal(
                    file.at(1),
                    "this lock has the newer format " + format.group(1) + ", and this version reads format " + FORMAT
                            + "; upgrade the plugin");
        }
    }

    private static Refusal damaged(InputFile file) {
        return new Refusal(
                file.at(1),
                "this lock is damaged: it was edited, cut off or merged; restore it from version control, or run reliability:freeze again");
    }

    private static Baseline.Outcome outcome(Map<String, Node> line) {
        Metric kind = Metric.of(text(line, "requirement"));
        return new Baseline.Outcome(
                text(line, "unit"),
                kind,
                line.containsKey(conditionKey(kind)) ? number(line, conditionKey(kind)) : 0,
                number(line, "required" + suffix(kind)),
                number(line, "actual" + suffix(kind)),
                line.containsKey("bound"),
                text(line, "verdict"),
                limits(line));
    }

    private static @Nullable Derating limits(Map<String, Node> line) {
        if (!line.containsKey(LockedLimits.STANDARD)) {
            return null;
        }
        return LockedLimits.read(
                text(line, LockedLimits.STANDARD),
                textOrEmpty(line, LockedLimits.LIMITS),
                textOrEmpty(line, LockedLimits.TEMPERATURE));
    }

    private static String textOrEmpty(Map<String, Node> line, String key) {
        return line.containsKey(key) ? text(line, key) : "";
    }

    private static double number(Map<String, Node> line, String key) {
        return text(line, key).equals("unbounded") ? Double.POSITIVE_INFINITY : Double.parseDouble(text(line, key));
    }

    private static String text(Map<String, Node> mapping, String key) {
        return as(Node.Scalar.class, mapping.get(key)).text();
    }

    private static List<Map<String, Node>> items(@Nullable Node list) {
        return as(Node.Sequence.class, list).items().stream()
                .map(LockFile::entries)
                .toList();
    }

    private static Map<String, Node> entries(Node mapping) {
        Map<String, Node> entries = new HashMap<>();
        as(Node.Mapping.class, mapping)
                .entries()
                .forEach(entry -> entries.put(entry.key().text(), entry.value()));
        return entries;
    }

    private static <T extends Node> T as(Class<T> kind, @Nullable Node node) {
        if (node == null || !kind.isInstance(node)) {
            throw new IllegalArgumentException("not a " + kind.getSimpleName());
        }
        return kind.cast(node);
    }
}
