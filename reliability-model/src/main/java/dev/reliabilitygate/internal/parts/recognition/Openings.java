package dev.reliabilitygate.internal.parts.recognition;

import java.util.ArrayList;
import java.util.List;

/** Works out the literal texts with which a pattern can begin, so that a table is searched by index and few patterns are ever compiled. */
final class Openings {
    private static final String LOOK_BEHIND = "(?<";
    private static final String UNNUMBERED_GROUP = "(?:";
    private static final String SPECIAL = "\\[](){}.?*+|^$";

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
        int end = pieceEnd(pattern, from);
        if (pattern.startsWith(LOOK_BEHIND, from)) {
            add(pattern, end, openings);
            return;
        }
        switch (pattern.charAt(from)) {
            case '(' -> addAlternatives(pattern, from, end, openings);
            case '[' -> addEach(pattern.substring(from + 1, end - 1), openings);
            default -> addEach(pattern.substring(from, end), openings);
        }
        if (isOptional(pattern, end)) {
            add(pattern, quantifierEnd(pattern, end), openings);
        }
    }

    /** The end of one group, class or character. */
    private static int pieceEnd(String pattern, int from) {
        return switch (pattern.charAt(from)) {
            case '(' -> groupEnd(pattern, from);
            case '[' -> pattern.indexOf(']', from) + 1;
            case '\\' -> from + 2;
            default -> from + 1;
        };
    }

    private static int quantifierEnd(String pattern, int from) {
        return pattern.charAt(from) == '{' ? pattern.indexOf('}', from) + 1 : from + 1;
    }

    private static void addAlternatives(String pattern, int open, int end, List<String> openings) {
        int start = open + (pattern.startsWith(UNNUMBERED_GROUP, open) ? UNNUMBERED_GROUP.length() : 1);
        for (int i = start; i < end; i = pieceEnd(pattern, i)) {
            if (pattern.charAt(i) == '|' || i == end - 1) {
                add(pattern.substring(start, i), 0, openings);
                start = i + 1;
            }
        }
    }

    private static void addEach(String set, List<String> openings) {
        String members = set.replace("\\d", "0-9").replace("\\w", "0-9A-Z").replace("\\", "");
        for (int i = 0; i < members.length(); i++) {
            char from = members.charAt(i);
            boolean range = i + 2 < members.length() && members.charAt(i + 1) == '-';
            if (range) {
                i += 2;
            }
            for (char c = from; c <= members.charAt(i); c++) {
                openings.add(String.valueOf(c));
            }
        }
    }

    private static int literalEnd(String pattern, int from) {
        int i = from;
        while (i < pattern.length() && SPECIAL.indexOf(pattern.charAt(i)) < 0 && !isOptional(pattern, i + 1)) {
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
            switch (pattern.charAt(i)) {
                case '(' -> depth++;
                case ')' -> depth--;
                case '\\' -> i++;
                default -> {}
            }
            i++;
        } while (depth > 0);
        return i;
    }
}
