package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Text;

/** Escapes a text so that Markdown shows it as it is, and makes no markup, list, mention or link of it. */
final class Markdown {
    private static final String MARKUP = "\\`*_[]|~#$!";

    /** A code host finds no mention once a space of no width follows the sign. */
    private static final String HARMLESS_AT_SIGN = "@&#8203;";

    private Markdown() {}

    static String escape(String words) {
        String line = Text.oneLine(words);
        StringBuilder out = new StringBuilder(line.length());
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '@' -> out.append(HARMLESS_AT_SIGN);
                default -> out.append(needsABackslash(line, i) ? "\\" : "").append(c);
            }
        }
        return out.toString();
    }

    private static boolean needsABackslash(String line, int at) {
        return MARKUP.indexOf(line.charAt(at)) >= 0 || opensAList(line, at) || makesALink(line, at);
    }

    /** A list opens with a sign, or with a number and a full stop or a bracket, as the folder "1. Power" does. */
    private static boolean opensAList(String line, int at) {
        return switch (line.charAt(at)) {
            case '-', '+' -> at == 0 && line.length() > 1;
            case '.', ')' -> line.startsWith(" ", at + 1) && followsAnOpeningNumber(line, at);
            default -> false;
        };
    }

    private static boolean followsAnOpeningNumber(String line, int at) {
        int start = at;
        while (start > 0 && Character.isDigit(line.charAt(start - 1))) {
            start--;
        }
        return start == 0 && at > 0;
    }

    private static boolean makesALink(String line, int at) {
        return line.startsWith("://", at) || (line.charAt(at) == '.' && line.regionMatches(true, at - 3, "www", 0, 3));
    }
}
