package dev.reliabilitygate.internal.parts.rules;

import dev.reliabilitygate.internal.bom.Designators;
import dev.reliabilitygate.internal.input.Location;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A pattern for a whole text, in any letter case: {@code *} is any text, {@code ?} any character, {@code [0-9]} one of a set. */
public record Glob(String pattern, Set<String> range) {
    private static final int NO_MATCH = -1;

    public Glob(String pattern) {
        this(pattern, Set.of());
    }

    /** A glob, or a range such as R1-R5. J1-4 may be one name, and is taken as that. */
    public static Glob ofDesignators(String pattern, Location at) {
        List<String> range = isAGlobOfDesignators(pattern) ? List.of() : Designators.in(pattern, 1, at);
        return new Glob(
                pattern,
                range.size() < 2
                        ? Set.of()
                        : range.stream()
                                .map(name -> name.toUpperCase(Locale.ROOT))
                                .collect(Collectors.toSet()));
    }

    /** Two dots make a range, even within brackets, as in R[1..5]. */
    public static boolean isAGlobOfDesignators(String pattern) {
        return isWild(pattern) && !pattern.contains("..");
    }

    public static boolean isWild(String pattern) {
        return pattern.indexOf('*') >= 0 || pattern.indexOf('?') >= 0 || pattern.indexOf('[') >= 0;
    }
    /** Whether it matches the text without the help of a wildcard. */
    boolean spellsOut(String text) {
        return pattern.equalsIgnoreCase(text) || (!range.isEmpty() && range.contains(text.toUpperCase(Locale.ROOT)));
    }

    /** A text that equals the pattern always matches, so brackets in a value need no escaping. */
    public boolean matches(String text) {
        return matchesAsAPattern(text) || spellsOut(text);
    }

    /** On a mismatch, the last star takes one more character, and matching goes on after it. */
    private boolean matchesAsAPattern(String text) {
        int inPattern = 0;
        int inText = 0;
        int afterStar = NO_MATCH;
        int takenByStar = 0;
        while (inText < text.length()) {
            int next = step(inPattern, text.charAt(inText));
            if (pattern.startsWith("*", inPattern)) {
                afterStar = ++inPattern;
                takenByStar = inText;
            } else if (next != NO_MATCH) {
                inPattern = next;
                inText++;
            } else if (afterStar != NO_MATCH) {
                inPattern = afterStar;
                inText = ++takenByStar;
            } else {
                return false;
            }
        }
        while (pattern.startsWith("*", inPattern)) {
            inPattern++;
        }
        return inPattern == pattern.length();
    }

    /** The place after the pattern's element at {@code place}, if that takes the character. */
    private int step(int place, char character) {
        if (place == pattern.length()) {
            return NO_MATCH;
        }
        char upper = Character.toUpperCase(character);
        char element = pattern.charAt(place);
        int close = element == '[' ? pattern.indexOf(']', place + 2) : -1;
        if (close >= 0) {
            return isInTheSet(upper, place + 1, close) ? close + 1 : NO_MATCH;
        }
        return element == '?' || Character.toUpperCase(element) == upper ? place + 1 : NO_MATCH;
    }

    /** The set stands between these places, and may open with ! for "none of". */
    private boolean isInTheSet(char upper, int start, int end) {
        boolean negated = pattern.charAt(start) == '!';
        int place = negated ? start + 1 : start;
        while (place < end) {
            boolean isARange = place + 2 < end && pattern.charAt(place + 1) == '-';
            int last = isARange ? place + 2 : place;
            if (upper >= Character.toUpperCase(pattern.charAt(place))
                    && upper <= Character.toUpperCase(pattern.charAt(last))) {
                return !negated;
            }
            place = last + 1;
        }
        return negated;
    }
}
