package dev.reliabilitygate.internal.yaml;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds the located tree from SnakeYAML's events, with anchors and merge keys resolved and the limits enforced. */
public final class YamlTree {
    private final InputFile file;
    private final Diagnostics diagnostics;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;
    private int aliases;
    private Node.@Nullable Scalar previous;
    private int previousEnd;

    private record Anchored(Node node, long size) {}

    private YamlTree(InputFile file, String text, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        parser = new ParserImpl(new StreamReader(text), options);
    }

    public static Node read(InputFile file, Diagnostics diagnostics) {
        String text = withoutTabs(file, Words.plainSpaces(file.text()));
        try {
            return new YamlTree(file, text, diagnostics).document();
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            String line =
                    text.lines().skip(mark.getLine()).findFirst().orElse("").strip();
            String opened = e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw new Refusal(
                    new Location(file.name(), mark.getLine() + 1, mark.getColumn() + 1),
                    "this is not valid YAML: " + e.getProblem() + opened
                            + (line.isEmpty() ? "" : ", at " + Words.quote(line))
                            + "; check the indentation and brackets, and put text that has [ or ? in it, or * : # or % at its start, in quotes");
        } catch (ReaderException e) {
            int line = (int) text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())))
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw new Refusal(
                    file.at(line),
                    "the control character U+" + Integer.toHexString(e.getCodePoint())
                            + " cannot stand in YAML; save the file as UTF-8 text");
        } catch (YAMLException | IllegalArgumentException e) {
            throw new Refusal(file.at(0), "this is not valid YAML: " + e.getMessage());
        }
    }

    /** JSON is YAML once its tabs are blanks and each comma has one after it. */
    public static Node readJson(InputFile file) {
        String text = file.text().replace('\t', ' ').replaceAll("(?<=\\d),(?=\\d)", ", ");
        try {
            return new YamlTree(file, text, new Diagnostics()).document();
        } catch (YAMLException | IllegalArgumentException e) {
            throw new Refusal(file.at(0), "this is not valid JSON; it is damaged, perhaps by a merge");
        }
    }

    /** A tab between words is a blank. In the indentation its width is unknown, so it is refused. */
    private static String withoutTabs(InputFile file, String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            String content = lines[i].stripLeading();
            int tab = lines[i].indexOf('\t');
            if (tab >= 0
                    && tab < lines[i].length() - content.length()
                    && !content.isEmpty()
                    && !content.startsWith("#")) {
                throw new Refusal(
                        new Location(file.name(), i + 1, tab + 1),
                        "this line is indented with a tab; YAML takes spaces only");
            }
        }
        return text.replace('\t', ' ');
    }

    private Node document() {
        Node root = null;
        parser.getEvent();
        while (parser.getEvent().is(Event.ID.DocumentStart)) {
            Node node = node(0);
            parser.getEvent();
            if (!(node instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
                if (root != null) {
                    throw new Refusal(
                            node.at(),
                            "a second YAML document begins here, after '---'; a file holds one, so move it to a file of its own");
                }
                root = node;
            }
        }
        if (root == null) {
            throw new Refusal(file.at(1), "the file is empty");
        }
        return root;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Location at = new Location(
                file.name(),
                event.getStartMark().getLine() + 1,
                event.getStartMark().getColumn() + 1);
        if (depth > Limits.SYNTAX_DEPTH) {
            throw new Refusal(at, "lists and mappings nest deeper than the limit of " + Limits.SYNTAX_DEPTH);
        }
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), at);
        }
        long before = nodes;
        count(1, at);
        String tag = event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        if (tag != null && !tag.startsWith("tag:yaml.org,2002:")) {
            diagnostics.error(
                    at,
                    "the YAML tag " + Words.quote(tag) + " means nothing here; remove it, or put the text in quotes");
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, at);
        } else {
            node = event.is(Event.ID.SequenceStart) ? sequence(at, depth) : mapping(at, depth);
            parser.getEvent();
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, nodes - before));
        }
        return node;
    }

    private Node alias(String name, Location at) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new Refusal(
                    at,
                    "no finished anchor &" + name
                            + " stands before this alias; if * is meant as text, put it in quotes");
        }
        if (++aliases > Limits.YAML_ALIASES) {
            throw new Refusal(
                    at, "the file passes the limit of " + Limits.YAML_ALIASES + " aliases; use 'count' or 'like'");
        }
        count(anchored.size(), at);
        return anchored.node();
    }

    private void count(long more, Location at) {
        nodes += more;
        if (nodes > Limits.YAML_NODES) {
            throw new Refusal(
                    at,
                    "with its aliases written out, the file passes the limit of " + Limits.YAML_NODES
                            + " values; use 'count', or split it");
        }
    }

    /** Inside { } and [ ] a comma ends the value, so 0,5 would silently be 0. */
    private Node scalar(ScalarEvent event, Location at) {
        Node.Scalar scalar = new Node.Scalar(event.getValue().strip(), at);
        Node.Scalar last = previous;
        boolean adjacent = last != null
                && event.isPlain()
                && event.getStartMark().getIndex() == previousEnd + 1
                && event.getStartMark().getColumn() > 0;
        if (last != null
                && adjacent
                && !scalar.text().isEmpty()
                && Character.isDigit(scalar.text().charAt(0))
                && last.text().matches("[-+]?\\d[\\d .]*")) {
            throw new Refusal(
                    last.at(),
                    Words.quote(last.text() + "," + scalar.text())
                            + " is cut in two, because inside { } or [ ] a comma separates values; write a decimal point and no thousands comma, or put a blank after the comma");
        }
        previous = event.isPlain() ? scalar : null;
        previousEnd = event.getEndMark().getIndex();
        return scalar;
    }

    private Node sequence(Location at, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(items, at);
    }

    private Node mapping(Location at, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            Node value = node(depth + 1);
            if (!(key instanceof Node.Scalar name)) {
                throw new Refusal(key.at(), "a key must be plain text; check the brackets");
            }
            Node.Entry earlier = entries.putIfAbsent(name.text(), new Node.Entry(name, value));
            if (earlier != null) {
                diagnostics.error(
                        name.at(),
                        "duplicate key " + Words.quote(name.text()) + ", first given on line "
                                + earlier.key().at().line() + "; keep one");
            }
        }
        Node.Entry merge = entries.remove("<<");
        if (merge != null) {
            for (Node source : merge.value().items()) {
                if (!(source instanceof Node.Mapping merged)) {
                    throw new Refusal(merge.key().at(), "'<<' takes an alias of a mapping, or a list of them");
                }
                merged.entries()
                        .forEach(entry -> entries.putIfAbsent(entry.key().text(), entry));
            }
        }
        return new Node.Mapping(List.copyOf(entries.values()), at);
    }
}
