package dev.reliabilitygate.internal.baseline;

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
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes a baseline as YAML, one input or requirement a line. A checksum shows any later edit or cut. */
public final class LockFile {
    private static final int FORMAT = 1;
    private static final Pattern FORMAT_LINE = Pattern.compile("^format: (\\d{1,9}) *$", Pattern.MULTILINE);
    private static final String CHECKSUM = "checksum: ";

    private LockFile() {}

    public static Path beside(Path spec) {
        String name = spec.getFileName().toString();
        return spec.resolveSibling(
                (name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name) + ".lock");
    }

    public static void write(Path lock, Baseline baseline) throws IOException {
        StringBuilder text = new StringBuilder(
                "# The design as it was frozen. The goal reliability:freeze writes this file; commit it, and do not edit it.\n");
        text.append("format: ")
                .append(FORMAT)
                .append("\nplugin: ")
                .append(Words.yaml(baseline.version()))
                .append("\ninputs:\n");
        baseline.inputs()
                .forEach((file, hash) -> text.append("  - {file: ")
                        .append(Words.yaml(file))
                        .append(", sha256: ")
                        .append(hash)
                        .append("}\n"));
        text.append("results:\n");
        for (Baseline.Outcome outcome : baseline.outcomes()) {
            text.append("  - {unit: ")
                    .append(Words.yaml(outcome.unit()))
                    .append(", requirement: ")
                    .append(outcome.kind());
            if (outcome.condition() != 0) {
                text.append(", ")
                        .append(conditionKey(outcome.kind()))
                        .append(": ")
                        .append(Figures.plain(outcome.condition()));
            }
            if (outcome.limits() != null) {
                text.append(", ").append(LockedLimits.write(outcome.limits()));
            }
            String prefix = prefix(outcome.kind());
            double actual = Double.isFinite(outcome.actual())
                    ? Figures.round(outcome.actual(), 11, RoundingMode.HALF_EVEN)
                    : outcome.actual();
            text.append(", required")
                    .append(prefix)
                    .append(": ")
                    .append(Figures.plain(outcome.required()))
                    .append(", actual")
                    .append(prefix)
                    .append(": ")
                    .append(Figures.plain(actual));
            text.append(outcome.bound() ? ", bound: true" : "")
                    .append(", verdict: ")
                    .append(outcome.verdict())
                    .append("}\n");
        }
        Path draft = lock.resolveSibling(
                "." + lock.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.writeString(
                    draft,
                    text + CHECKSUM + InputFile.hashOf(text.toString()) + "\n",
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.SYNC);
            Files.move(draft, lock, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String conditionKey(Metric kind) {
        return switch (kind) {
            case LIFE -> "gamma";
            case RELIABILITY -> "at";
            case FIT -> "worst-case";
            case MIN_OPERATING_TIME, MTTF, DOSE_MARGIN, MTBF, DERATING -> "max-rate";
        };
    }

    private static String prefix(Metric kind) {
        return kind == Metric.RELIABILITY ? "-unreliability" : "";
    }

    /** The spec's baseline, or null if it has no lock. */
    public static @Nullable Baseline read(Path spec, Workspace workspace) {
        InputFile file = open(spec, workspace);
        if (file == null) {
            return null;
        }
        String text = file.text();
        requireKnownFormat(file);
        int end = text.lastIndexOf("\n" + CHECKSUM) + 1;
        if (!text.substring(end).strip().equals(CHECKSUM + InputFile.hashOf(text.substring(0, end)))) {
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
                number(line, "required" + prefix(kind)),
                number(line, "actual" + prefix(kind)),
                line.containsKey("bound"),
                text(line, "verdict"),
                line.containsKey(LockedLimits.STANDARD)
                        ? LockedLimits.read(
                                text(line, LockedLimits.STANDARD),
                                textOrEmpty(line, LockedLimits.LIMITS),
                                textOrEmpty(line, LockedLimits.TEMPERATURE))
                        : null);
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
