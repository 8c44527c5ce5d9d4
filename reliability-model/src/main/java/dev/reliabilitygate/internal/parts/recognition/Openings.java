package dev.reliabilitygate.internal.parts.recognition;

import java.util.ArrayList;
import java.util.List;

/** Works out the literal texts with which a pattern can begin, so that a table is searched by index and few patterns are ever compiled. */
final class Openings {
    private Openings() {}

    /** Every match begins with one of these. Patterns that could begin with anything are a fault of the table. */
    static List<String> of(String pattern) {
        List<String> openings = new ArrayList<>(2);
        add(pattern, pattern.startsWith("^") ? 1 : 0, openings);
        return openings;
    }

    /** Whether the pattern is just its text. */
    static boolean isLiteral(String pattern) {
        return literalEnd(pattern, 0) == pattern.length();
    }

    private static void add(String pattern, int from, List<String> openings) {
        if (from >= pattern.length()) {
            throw new IllegalArgumentException("the pattern " + pattern + " may match nothing");
        }
        int literal = literalEnd(pattern, from);
        if (literal > from) {
            openings.add(pattern.substring(from, literal));
            return;
        }
        char first = pattern.charAt(from);
        int end = first == '('
                ? groupEnd(pattern, from)
                : first == '[' ? pattern.indexOf(']', from) + 1 : first == '\\' ? from + 2 : from + 1;
        if (pattern.startsWith("(?<", from)) {
            add(pattern, end, openings);
            return;
        }
        if (first == '(') {
            int start = pattern.startsWith("(?:", from) ? from + 3 : from + 1;
            for (int i = start; i < end; i = pattern.charAt(i) == '(' ? groupEnd(pattern, i) : i + 1) {
                if (pattern.charAt(i) == '|' || i == end - 1) {
                    add(pattern.substring(start, i), 0, openings);
                    start = i + 1;
                }
            }
        } else {
            addEach(first == '[' ? pattern.substring(from + 1, end - 1) : pattern.substring(from, end), openings);
        }
        if (isOptional(pattern, end)) {
            add(pattern, pattern.charAt(end) == '{' ? pattern.indexOf('}', end) + 1 : end + 1, openings);
        }
    }

    private static void addEach(String set, List<String> openings) {
        String members = set.replace("\\d", "0-9").replace("\\w", "0-9A-Z").replace("\\", "");
        for (int i = 0; i < members.length(); i++) {
            char from = members.charAt(i);
            i += i + 2 < members.length() && members.charAt(i + 1) == '-' ? 2 : 0;
            for (char c = from; c <= members.charAt(i); c++) {
                openings.add(String.valueOf(c));
            }
        }
    }

    private static int literalEnd(String pattern, int from) {
        int i = from;
        while (i < pattern.length()
                && "\\[](){}.?*+|^$".indexOf(pattern.charAt(i)) < 0
                && !isOptional(pattern, i + 1)) {
            i++;
        }
        return i;
    }

    private static boolean isOptional(String pattern, int after) {
        return after < pattern.length()
                && (pattern.charAt(after) == '?' || pattern.charAt(after) == '*' || pattern.startsWith("{0", after));
    }

    private static int groupEnd(String pattern, int open) {
        int depth = 0;
        int i = open;
        do {
            char c = pattern.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            i += c == '\\' ? 2 : 1;
        } while (depth > 0);
        return i;
    }
}
