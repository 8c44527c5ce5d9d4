package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Location;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words and abbreviations that mark a part as not fitted. */
final class Marks {
    private static final String STRONG =
            "dn[pfiml]|d\\.n\\.[pf]\\.?|do[ _-]?n[o']?t[ _-]?(?:populate|place|fit|install|mount|stuff|load|assemble)|no[tn]?[ _-]?(?:fitted|fit|populated?|pop|placed?|installed|mounted|stuffed|stuff|loaded|load|assembled)|unpopulated|unfitted";

    /** These also stand for non-polar, nickel and nanofarad. */
    private static final String WEAK = "n[pif]";

    private static final Pattern WHOLE =
            Pattern.compile("(?i)[(\\[*\\s]*(?:(" + STRONG + ")|" + WEAK + ")[)\\]*!.\\s]*(?:\\(dnc\\))?");
    private static final Pattern WITHIN =
            Pattern.compile("(?i)(?<![\\p{L}\\d])(?:" + STRONG + "|" + WEAK + "(?= ?[(:] ?\\p{L}+\\d))(?![\\p{L}\\d])");
    private static final Pattern BRACKETED = Pattern.compile("(?i).*[(\\[]" + WEAK + "[)\\]].*");
    private static final Pattern CAPACITANCE = Pattern.compile("(?i)\\d ?(?:[uµμn]|[(\\[]nf)");
    private static final Pattern CONDITIONAL = Pattern.compile(
            "(?i)\\b(?:if|for|in|on|when|unless|except|only|or|not|variant|rev|of|one|some|x ?\\d+|\\d+ ?(?:x|pcs?))\\b|[:=?+]|^\\s*[-!]");

    /** These may mean not fitted, but also non-polar, normally closed, not applicable or nanofarad. */
    private static final Pattern VAGUE = Pattern.compile(
            "(?i)^(?:n/?[acfsmu]|n\\.[acm]\\.?)\\s*(?:$|[(/])|[\\s/(_-](?:np|ni|nc)\\)?$|^n[pi][\\s/(]");

    private static final Pattern WORD_GAPS = Pattern.compile("[^\\p{L}\\d_$]+");

    private Marks() {}

    /** Whether the whole text is a mark. */
    static boolean isMark(String text) {
        return WHOLE.matcher(text).matches();
    }

    /** Whether the whole text is a mark that means nothing else. */
    static boolean isStrong(String text) {
        Matcher mark = WHOLE.matcher(text);
        return mark.matches() && mark.group(1) != null;
    }

    static boolean isMentioned(String text) {
        return WITHIN.matcher(text).find();
    }

    static boolean isVague(String text) {
        return VAGUE.matcher(text).find();
    }

    static boolean isConditional(String text) {
        return CONDITIONAL
                .matcher(WITHIN.matcher(text).replaceAll(" ").replaceFirst("^\\s*[-:]", ""))
                .find();
    }

    /** As in {@code 10k DNP} or {@code 10k (NI)}, with no condition. */
    static boolean marksValue(String value) {
        Matcher mark = WITHIN.matcher(value);
        return mark.find()
                ? isStrong(mark.group()) && !isConditional(value)
                : BRACKETED.matcher(value).matches()
                        && !CAPACITANCE.matcher(value).find();
    }

    /** Whether the title of a sheet or a section is that of the parts left off. */
    static boolean titlesUnfitted(String title) {
        return isMark(title.replaceAll("(?i)\\b(components?|parts?|list|optional|items?|bom)\\b|:", "")
                .strip());
    }

    /** Whether a marked cell names designators like the row's, and so may not speak of the whole row. */
    static boolean singlesOut(String cell, List<String> designators) {
        Set<String> letters = designators.stream().map(Marks::lettersOf).collect(Collectors.toSet());
        return isMentioned(cell)
                && WORD_GAPS
                        .splitAsStream(cell)
                        .anyMatch(word -> Designators.isUsual(word) && letters.contains(lettersOf(word)));
    }

    /** The designators, in upper case, of each clause that holds just a mark and some of the row's: {@code NF(C12 C19)}, {@code (U3 DNP)}. */
    static Set<String> named(String cell, List<String> designators) {
        Set<String> row =
                designators.stream().map(name -> name.toUpperCase(Locale.ROOT)).collect(Collectors.toSet());
        Set<String> named = new HashSet<>();
        String marked = WITHIN.matcher(cell).replaceAll("\0").replaceAll("\0\\s*[(:]", "\0 ");
        for (String clause : marked.split("[();]")) {
            if (clause.indexOf('\0') >= 0) {
                List<String> these = Designators.in(
                        clause.replace('\0', ' ').replace(':', ' ').strip().toUpperCase(Locale.ROOT),
                        Quantity.NOT_GIVEN,
                        Location.of(""));
                // In "U1, U2 DNP" the mark may be meant for U2 alone.
                boolean clear = clause.strip().startsWith("\0") || clause.indexOf(',') < 0;
                if (these.isEmpty() || !clear || !row.containsAll(these)) {
                    return Set.of();
                }
                named.addAll(these);
            }
        }
        return named;
    }

    private static String lettersOf(String designator) {
        return Designators.lettersOf(designator).toUpperCase(Locale.ROOT);
    }
}
