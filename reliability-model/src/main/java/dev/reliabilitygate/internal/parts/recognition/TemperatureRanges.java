package dev.reliabilitygate.internal.parts.recognition;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a range of working temperatures in a cell, such as {@code 0 to 70 C} or {@code -40°C ~ 150°C (TJ)}. */
final class TemperatureRanges {
    /** It starts at or below freezing, which tells it from other pairs of numbers. */
    private static final class Range {
        static final Pattern PATTERN = Pattern.compile(
                "(?<![A-Z\\d.])(?:[-−–] ?\\d{1,2}|0) ?(?:[°º] ?C?|C|℃)? ?(?:~|～|TO|\\.{2,3}|…|[-–/]) ?\\+?(\\d{2,3}) ?(?:[°º] ?C|(?:DEG ?)?C|℃)(?![A-Z\\d])( ?@? ?\\(?TJ)?");
    }

    private TemperatureRanges() {}

    /** {@code text} is in upper case. */
    static void read(String text, List<Claim.Said> facts) {
        if (!mentionsCelsius(text)) {
            return;
        }
        Matcher range = Range.PATTERN.matcher(text);
        while (range.find()) {
            facts.add(new Claim.Said(
                    range.group(2) == null ? Fact.HIGHEST_TEMPERATURE : Fact.HIGHEST_JUNCTION, range.group(1), false));
        }
    }

    /** A quick look before the pattern, since few cells have a temperature. */
    private static boolean mentionsCelsius(String text) {
        for (int at = text.indexOf('C', 2); at >= 0; at = text.indexOf('C', at + 1)) {
            boolean endsAWord = at + 1 == text.length() || !Character.isLetterOrDigit(text.charAt(at + 1));
            if (endsAWord) {
                return true;
            }
        }
        return text.indexOf('℃') >= 0;
    }
}
