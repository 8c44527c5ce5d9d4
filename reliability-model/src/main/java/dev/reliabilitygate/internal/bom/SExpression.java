package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** A list in KiCad's file format: a name, some atoms, and further lists. Drawing is dropped as it is read. */
record SExpression(int line, List<String> atoms, List<SExpression> children) {
    private static final Set<String> KEPT = Set.of(
            "kicad_sch",
            "version",
            "uuid",
            "lib_symbols",
            "symbol",
            "sheet",
            "property",
            "lib_id",
            "lib_name",
            "unit",
            "in_bom",
            "dnp",
            "instances",
            "project",
            "path",
            "reference",
            "value",
            "footprint",
            "symbol_instances");

    static SExpression parse(InputFile file) {
        String text = file.text();
        Deque<SExpression> open = new ArrayDeque<>();
        int line = 1;
        int dropped = 0;
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            int end = i + 1;
            if (c == '(') {
                end = atomEnd(text, end);
                if (dropped > 0 || !KEPT.contains(text.substring(i + 1, end))) {
                    dropped++;
                } else {
                    open.push(new SExpression(
                            line,
                            new ArrayList<>(List.of(text.substring(i + 1, end).intern())),
                            new ArrayList<>()));
                }
                if (open.size() + dropped > Limits.SYNTAX_DEPTH) {
                    throw new Refusal(
                            file.at(line),
                            "brackets nest deeper than the limit of " + Limits.SYNTAX_DEPTH + "; the file is damaged");
                }
            } else if (c == ')' && dropped > 0) {
                dropped--;
            } else if (c == ')' && !open.isEmpty()) {
                SExpression closed = open.pop();
                if (open.isEmpty()) {
                    if (!text.substring(end).isBlank()) {
                        throw new Refusal(
                                file.at(line),
                                "the schematic closes here but the file goes on; it is damaged, perhaps by a merge");
                    }
                    return closed;
                }
                open.element().children.add(closed);
            } else if (!Character.isWhitespace(c)) {
                end = c == '"' ? stringEnd(text, end) : atomEnd(text, end);
                if (dropped == 0 && !open.isEmpty()) {
                    open.element()
                            .atoms
                            .add(
                                    c == '"'
                                            ? unescaped(text.substring(i + 1, Math.max(i + 1, end - 1)))
                                            : text.substring(i, end));
                }
            }
            for (; i < end; i++) {
                line += text.charAt(i) == '\n' ? 1 : 0;
            }
        }
        throw new Refusal(file.at(line), "the schematic is cut off or damaged: its brackets do not close");
    }

    private static int atomEnd(String text, int from) {
        int i = from;
        while (i < text.length() && text.charAt(i) > ' ' && text.charAt(i) != '(' && text.charAt(i) != ')') {
            i++;
        }
        return i;
    }

    private static int stringEnd(String text, int from) {
        int i = from;
        while (i < text.length() && text.charAt(i) != '"') {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return Math.min(i + 1, text.length());
    }

    private static String unescaped(String text) {
        return text.indexOf('\\') < 0 ? text : text.replace("\\n", " ").replaceAll("\\\\(.)", "$1");
    }

    /** Atom 0 is the list's name. Empty if there is none. */
    String atom(int index) {
        return index < atoms.size() ? atoms.get(index) : "";
    }

    List<SExpression> all(String name) {
        List<SExpression> found = new ArrayList<>();
        for (SExpression child : children) {
            if (child.atom(0).equals(name)) {
                found.add(child);
            }
        }
        return found;
    }

    /** The first atom of the child with this name. */
    String value(String name) {
        List<SExpression> found = all(name);
        return found.isEmpty() ? "" : found.get(0).atom(1);
    }

    String property(String... names) {
        for (SExpression property : all("property")) {
            if (List.of(names).contains(property.atom(1))) {
                return property.atom(2);
            }
        }
        return "";
    }
}
