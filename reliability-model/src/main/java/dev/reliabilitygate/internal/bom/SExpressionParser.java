package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Parses KiCad's files straight from their bytes. Lists that are not asked for, such as drawings and copper pours, are passed without being kept. */
final class SExpressionParser {
    /** KiCad 10's last. */
    private static final double NEWEST_FORMAT = 20260306;

    private final InputFile file;
    private final ByteBuffer bytes;
    private final Map<String, Set<String>> kept;
    private int at;
    private int line = 1;

    /** Each line of {@code grammar} is a list's name, and then the names of the lists to keep within it. */
    SExpressionParser(InputFile file, String grammar) {
        this.file = file;
        this.bytes = file.utf8();
        this.kept = kept(grammar);
    }

    static Map<String, Set<String>> kept(String grammar) {
        return grammar.lines()
                .map(names -> List.of(names.split(" ")))
                .collect(Collectors.toMap(names -> names.get(0), names -> Set.copyOf(names.subList(1, names.size()))));
    }

    SExpression parse() {
        return parse(child -> true);
    }

    /** Each list directly within the file's is offered to {@code keeps}, which may use it and let it go. */
    SExpression parse(Predicate<SExpression> keeps) {
        if (next() != '(') {
            throw damaged("does not open with a bracket");
        }
        at++;
        SExpression whole = list(atom(), 1, keeps);
        if (next() >= 0) {
            throw damaged("closes here but goes on, perhaps after a merge");
        }
        return whole;
    }

    static void warnIfNewer(SExpression whole, InputFile file, Diagnostics diagnostics) {
        if (Numbers.parse(whole.value("version")).orElse(0) > NEWEST_FORMAT) {
            diagnostics.warn(
                    file.at(1),
                    "this file's format " + whole.value("version")
                            + " is newer than KiCad 10's, so parts or marks may be missed; compare the counts with KiCad's BOM, or upgrade the plugin");
        }
    }

    private SExpression list(String name, int depth, Predicate<SExpression> keeps) {
        SExpression list = new SExpression(line, new ArrayList<>(3), new ArrayList<>(0));
        list.atoms().add(name);
        Set<String> wanted = kept.getOrDefault(name, Set.of());
        for (int c = next(); c != ')'; c = next()) {
            if (c < 0) {
                throw cutOff();
            }
            if (c != '(') {
                list.atoms().add(atom());
                continue;
            }
            at++;
            requireShallow(depth + 1);
            String inner = atom();
            if (!wanted.contains(inner)) {
                skip(depth + 1);
                continue;
            }
            SExpression child = list(inner.intern(), depth + 1, any -> true);
            if (keeps.test(child)) {
                list.children().add(child);
            }
        }
        at++;
        return list;
    }

    private void skip(int depth) {
        int open = 1;
        while (open > 0) {
            if (at >= bytes.limit()) {
                throw cutOff();
            }
            byte c = bytes.get(at++);
            if (c == '(') {
                requireShallow(depth + open++);
            } else if (c == ')') {
                open--;
            } else if (c == '\n') {
                line++;
            } else if (c == '"' && bytes.get(at - 2) <= ')') {
                passString();
            }
        }
    }

    /** The next byte that is no blank; -1 at the end. */
    private int next() {
        while (at < bytes.limit() && (bytes.get(at) & 0xFF) <= ' ') {
            line += bytes.get(at++) == '\n' ? 1 : 0;
        }
        return at < bytes.limit() ? bytes.get(at) & 0xFF : -1;
    }

    private String atom() {
        int from = at;
        if (at < bytes.limit() && bytes.get(at) == '"') {
            at++;
            passString();
            String text = text(from + 1, at - 1);
            return text.indexOf('\\') < 0 ? text : text.replace("\\n", " ").replaceAll("\\\\(.)", "$1");
        }
        while (at < bytes.limit() && (bytes.get(at) & 0xFF) > ' ' && bytes.get(at) != '(' && bytes.get(at) != ')') {
            at++;
        }
        return text(from, at);
    }

    private void passString() {
        while (at < bytes.limit() && bytes.get(at) != '"') {
            line += bytes.get(at) == '\n' ? 1 : 0;
            at += bytes.get(at) == '\\' ? 2 : 1;
        }
        if (at++ >= bytes.limit()) {
            throw cutOff();
        }
    }

    private String text(int from, int to) {
        byte[] piece = new byte[to - from];
        bytes.get(from, piece);
        return new String(piece, StandardCharsets.UTF_8);
    }

    private void requireShallow(int depth) {
        if (depth > Limits.SYNTAX_DEPTH) {
            throw new Refusal(
                    file.at(line),
                    "brackets nest deeper than the limit of " + Limits.SYNTAX_DEPTH + "; the file is damaged");
        }
    }

    private Refusal cutOff() {
        return damaged("is cut off, or its brackets do not close");
    }

    private Refusal damaged(String how) {
        return new Refusal(file.at(line), "the file is damaged: it " + how + "; save it again");
    }
}
