package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.bom.Fields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a maker's part number, in whichever cell holds it. */
public final class NumberReader {
    static final ClueTable TABLE = new ClueTable("numbers.csv");

    /** A distributor's own prefix, as in Mouser's 71-CRCW0805. */
    private static final Pattern DISTRIBUTOR = Pattern.compile("\\d{2,3}-(?=.{6})");

    private static final int FEW_WORDS = 4;

    private NumberReader() {}

    /** The first cell that holds a known number decides. Further columns often name alternatives, and so weigh less. */
    static @Nullable Claim read(Fields fields) {
        Claim claim = of(Claim.Role.MPN, fields.mpn());
        claim = claim != null ? claim : amongWords(Claim.Role.VALUE, fields.value());
        for (String symbol : claim != null || fields.library().isEmpty()
                ? new String[0]
                : fields.library().split(" \\| ")) {
            claim = claim != null ? claim : amongWords(Claim.Role.SYMBOL, symbol.substring(symbol.indexOf(':') + 1));
        }
        claim = claim != null || fields.description().indexOf(' ') >= 0
                ? claim
                : of(Claim.Role.DESCRIPTION, fields.description());
        for (int i = 0; claim == null && i < fields.numbers().size(); i++) {
            Claim other = of(Claim.Role.COLUMN, fields.numbers().get(i));
            claim = other == null ? null : other.weighing(other.weight() - 1);
        }
        return claim;
    }

    /** Whether a value is a part number, such as LM358, and no figure or plain word. */
    public static boolean looksLikeANumber(String text) {
        return text.indexOf(' ') < 0
                && text.chars().anyMatch(Character::isDigit)
                && text.chars().anyMatch(Character::isLetter)
                && !Quantities.isFigure(text);
    }

    private static @Nullable Claim amongWords(Claim.Role role, String text) {
        Claim claim = Quantities.isFigure(text) ? null : of(role, text);
        if (claim == null && (text.indexOf(' ') > 0 || text.indexOf('_') > 0)) {
            String[] words = text.replace('_', ' ').split(" ");
            for (int i = 1; claim == null && i < words.length && words.length <= FEW_WORDS; i++) {
                claim = words[i].length() < 5 || Quantities.isFigure(words[i]) ? null : of(role, words[i]);
            }
        }
        return claim;
    }

    public static @Nullable Claim of(Claim.Role role, String text) {
        if (text.length() < 2) {
            return null;
        }
        ClueTable.Hit hit = TABLE.longestAtStart(tight(text));
        if (hit == null && Character.isDigit(text.charAt(0))) {
            Matcher prefix = DISTRIBUTOR.matcher(text);
            hit = prefix.lookingAt() ? TABLE.longestAtStart(tight(text.substring(prefix.end()))) : null;
        }
        return hit == null
                ? null
                : hit.clue().claim(new Claim.Cell(role, text), hit.groups()).asOfANumber();
    }

    private static String tight(String number) {
        return ClueTable.plain(number).replace("-", "").replace(" ", "");
    }
}
