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

    private static boolean opensAList(String line, int at) {
        char c = line.charAt(at);
        return at == 0 && line.length() > 1 && (c == '-' || c == '+');
    }

    private static boolean makesALink(String line, int at) {
        return line.startsWith("://", at) || (line.charAt(at) == '.' && line.regionMatches(true, at - 3, "www", 0, 3));
    }
}
