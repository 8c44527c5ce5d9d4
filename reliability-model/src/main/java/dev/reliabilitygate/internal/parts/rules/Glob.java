package dev.reliabilitygate.internal.parts.rules;

import dev.reliabilitygate.internal.bom.Designators;
import dev.reliabilitygate.internal.input.Location;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A pattern for a whole text, in any letter case: {@code *} is any text, {@code ?} any character, {@code [0-9]} one of a set. */
public record Glob(String pattern, Set<String> range) {
    public Glob(String pattern) {
        this(pattern, Set.of());
    }

    /** A glob, or a range such as R1-R5. J1-4 may be one name, and is taken as that. */
    public static Glob ofDesignators(String pattern, Location at) {
        List<String> range = isWild(pattern) && !pattern.contains("..") ? List.of() : Designators.in(pattern, 1, at);
        return new Glob(
                pattern,
                range.size() < 2
                        ? Set.of()
                        : range.stream()
                                .map(name -> name.toUpperCase(Locale.ROOT))
                                .collect(Collectors.toSet()));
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
        if (!range.isEmpty() && range.contains(text.toUpperCase(Locale.ROOT))) {
            return true;
        }
        int p = 0;
        int t = 0;
        int afterStar = -1;
        int starText = 0;
        while (t < text.length()) {
            int next = p < pattern.length() ? step(p, text.charAt(t)) : -1;
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                afterStar = ++p;
                starText = t;
            } else if (next > 0) {
                p = next;
                t++;
            } else if (afterStar >= 0) {
                p = afterStar;
                t = ++starText;
            } else {
                return pattern.equalsIgnoreCase(text);
            }
        }
        while (p < pattern.length() && pattern.charAt(p) == '*') {
            p++;
        }
        return p == pattern.length() || pattern.equalsIgnoreCase(text);
    }

    /** The place after the pattern's element at {@code p} if that takes the character, else -1. */
    private int step(int p, char character) {
        char c = Character.toUpperCase(character);
        int close = pattern.charAt(p) == '[' ? pattern.indexOf(']', p + 2) : -1;
        if (close < 0) {
            return pattern.charAt(p) == '?' || Character.toUpperCase(pattern.charAt(p)) == c ? p + 1 : -1;
        }
        boolean negated = pattern.charAt(p + 1) == '!';
        boolean inSet = false;
        for (int i = negated ? p + 2 : p + 1; i < close; i++) {
            char from = Character.toUpperCase(pattern.charAt(i));
            i += i + 2 < close && pattern.charAt(i + 1) == '-' ? 2 : 0;
            inSet |= c >= from && c <= Character.toUpperCase(pattern.charAt(i));
        }
        return inSet != negated ? close + 1 : -1;
    }
}
