package dev.reliabilitygate.internal.parts.recognition;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the temperatures in a cell: a range such as {@code 0 to 70 C}, a load life such as {@code 2000 h @ 105C}, or one on its own. */
final class Temperatures {
    /** It starts at 0 or with a sign, which tells it from other pairs of numbers. */
    private static final class Range {
        static final Pattern PATTERN = Pattern.compile(
                "(?<![A-Z\\d.])(?:[-−–] ?\\d{1,2}|\\+[12]?\\d|0) ?(?:[°º] ?C?|C|℃)? ?(?:~|～|TO|\\.{2,3}|…|[-–/]) ?\\+?(\\d{2,3}) ?(?:[°º] ?C|(?:DEG ?)?C|℃)(?![A-Z\\d])( ?@? ?\\(?TJ)?");
    }

    private static final class Marks {
        private static final String CELSIUS = "\\+?(?<celsius>\\d{2,3}) ?[°º]? ?[C℃](?![A-Z\\d])";

        /** Of a range of hours, the group has the lower end. */
        private static final String HOURS =
                "(?<![\\d.])(?<hours>\\d{1,2},?\\d{3})(?: ?(?:H|HRS?|HOURS)? ?(?:[~～/–-]|TO|\\.{2,3}) ?\\d{1,2},?\\d{3})? ?(?:H|HRS?|HOURS)";

        static final Pattern LIFE_AT = Pattern.compile(HOURS + " ?(?:@|AT|/|,)? ?" + CELSIUS);
        static final Pattern AT_LIFE = Pattern.compile("(?<![A-Z\\d.])" + CELSIUS + " ?[,/]? ?" + HOURS + "\\b");
        static final Pattern ALONE = Pattern.compile("(?<![A-Z\\d.@-])(?<!@ )" + CELSIUS);
    }

    private Temperatures() {}

    /** {@code text} is in upper case. */
    static void read(String text, List<Claim.Said> facts) {
        if (!mentionsCelsius(text)) {
            return;
        }
        readLoadLife(text, facts);
        Matcher alone = Marks.ALONE.matcher(text);
        while (alone.find()) {
            facts.add(new Claim.Said(Fact.MARKED_TEMPERATURE, alone.group("celsius"), false));
        }
        Matcher range = Range.PATTERN.matcher(text);
        while (range.find()) {
            facts.add(new Claim.Said(
                    range.group(2) == null ? Fact.HIGHEST_TEMPERATURE : Fact.HIGHEST_JUNCTION, range.group(1), false));
        }
    }

    private static void readLoadLife(String text, List<Claim.Said> facts) {
        for (Pattern form : List.of(Marks.LIFE_AT, Marks.AT_LIFE)) {
            Matcher life = form.matcher(text);
            if (life.find()) {
                facts.add(new Claim.Said(Fact.LIFE, life.group("hours").replace(",", ""), false));
                facts.add(new Claim.Said(Fact.LIFE_AT, life.group("celsius"), false));
                return;
            }
        }
    }

    /** A quick look before the pattern, since few cells have a temperature. */
    private static boolean mentionsCelsius(String text) {
        for (int at = text.indexOf('C', 2); at >= 0; at = text.indexOf('C', at + 1)) {
            boolean endsAWord = at + 1 == text.length() || !Character.isLetterOrDigit(text.charAt(at + 1));
            char before = text.charAt(at - 1);
            if (endsAWord && (!Character.isLetter(before) || before == 'º' || text.startsWith("DEG", at - 3))) {
                return true;
            }
        }
        return text.indexOf('℃') >= 0;
    }
}
