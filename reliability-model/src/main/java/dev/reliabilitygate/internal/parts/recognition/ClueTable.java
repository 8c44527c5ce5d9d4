package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A recognition table, indexed by the first two characters with which its patterns can begin. A pattern matches from the start
 * of a word, or with a leading * anywhere. One that ends in a letter must also end its word, but for a plural s.
 */
final class ClueTable {
    private static final Set<String> PLAIN_UNITS = Set.of("PF", "NF", "UF", "V", "K", "R", "W", "A", "MA", "%");
    private static final int BITS = 7;
    private static final int MASK = (1 << BITS) - 1;

    private final List<Clue> clues = new ArrayList<>();
    private final @Nullable Entry[] index = new Entry[1 << (2 * BITS)];

    /** One pattern of a clue, compiled when it is first tried. */
    private static final class Phrase {
        final Clue clue;
        final String source;
        final boolean anywhere;
        final boolean literal;
        volatile @Nullable Pattern compiled;

        Phrase(Clue clue, String written) {
            this.clue = clue;
            this.anywhere = written.startsWith("*");
            this.source = anywhere ? written.substring(1) : written;
            this.literal = Openings.isLiteral(source);
        }

        Pattern pattern() {
            Pattern known = compiled;
            if (known == null) {
                known = Pattern.compile(source);
                compiled = known;
            }
            return known;
        }
    }

    private record Entry(
            String opening, Phrase phrase, @Nullable Entry next) {}

    /** A clue's match; {@code groups} is null for plain words. */
    record Hit(Clue clue, int end, @Nullable MatchResult groups) {}

    ClueTable(String name) {
        List<Row> rows = DelimitedText.resource(ClueTable.class, name);
        for (Row row : rows.subList(1, rows.size())) {
            clues.add(new Clue(row));
        }
        // Entries are chained from the back, so that they come out in the table's order.
        for (int i = clues.size() - 1; i >= 0; i--) {
            for (String written : clues.get(i).patterns()) {
                Phrase phrase = new Phrase(clues.get(i), written);
                for (String opening : Openings.of(phrase.source)) {
                    int slot = slot(opening.charAt(0), opening.length() > 1 ? opening.charAt(1) : 0);
                    index[slot] = new Entry(opening, phrase, index[slot]);
                }
            }
        }
    }

    List<Clue> clues() {
        return clues;
    }

    private static int slot(char first, char second) {
        return ((first & MASK) << BITS) | (second & MASK);
    }

    /** The longest match at the start of a part number, which may go on after it; of equals, the earlier line's. */
    @Nullable
    Hit longestAtStart(String number) {
        Hit longest = null;
        for (int length = 2; length >= 1; length--) {
            for (Entry entry = first(number, 0, length); entry != null; entry = entry.next()) {
                Hit hit = match(entry, number, 0);
                if (hit != null
                        && (longest == null
                                || hit.end() > longest.end()
                                || (hit.end() == longest.end() && hit.clue().standsBefore(longest.clue())))) {
                    longest = hit;
                }
            }
        }
        return longest;
    }

    /** Every match in a text. Of those that name a kind and overlap, only the first and longest count. */
    List<Hit> hitsIn(String text) {
        List<Hit> hits = new ArrayList<>();
        List<Hit> voting = new ArrayList<>();
        int taken = 0;
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == ' ') {
                continue;
            }
            int figure = at == 0 || text.charAt(at - 1) == ' ' ? plainFigureEnd(text, at) : at;
            if (figure > at) {
                at = figure;
                continue;
            }
            boolean starts = startsWord(text, at);
            int longest = at;
            for (int length = 2; length >= 1; length--) {
                for (Entry entry = first(text, at, length); entry != null; entry = entry.next()) {
                    Phrase phrase = entry.phrase();
                    Hit hit = starts || phrase.anywhere ? match(entry, text, at) : null;
                    if (hit == null || !(phrase.anywhere || endsWord(text, hit.end()))) {
                        continue;
                    }
                    if (!phrase.clue.votes()) {
                        hits.add(hit);
                    } else if (at >= taken) {
                        voting.add(hit);
                        longest = Math.max(longest, hit.end());
                    }
                }
            }
            for (int i = 0; i < voting.size(); i++) {
                if (voting.get(i).end() == longest) {
                    hits.add(voting.get(i));
                }
            }
            voting.clear();
            taken = Math.max(taken, longest);
        }
        return hits;
    }

    /**
     * The text without the plain figures that open it, such as {@code 100NF 16V}, in which no table looks for anything. The blank after
     * them stays, since the rest is not the start of a cell.
     */
    static String afterPlainFigures(String text) {
        int end = plainFigureEnd(text, 0);
        while (end > 0 && end < text.length()) {
            int next = plainFigureEnd(text, end + 1);
            if (next == end + 1) {
                break;
            }
            end = next;
        }
        return text.substring(end);
    }

    /** The end of a word such as 100NF, 16V or 47K, in which no table looks for anything; else {@code from}. */
    private static int plainFigureEnd(String text, int from) {
        int unit = from;
        while (unit < text.length() && (Character.isDigit(text.charAt(unit)) || text.charAt(unit) == '.')) {
            unit++;
        }
        if (unit == from) {
            return from;
        }
        int end = text.indexOf(' ', unit) < 0 ? text.length() : text.indexOf(' ', unit);
        return PLAIN_UNITS.contains(text.substring(unit, end)) ? end : from;
    }

    private @Nullable Entry first(String text, int at, int length) {
        return at + length > text.length() ? null : index[slot(text.charAt(at), length == 2 ? text.charAt(at + 1) : 0)];
    }

    private static @Nullable Hit match(Entry entry, String text, int at) {
        Phrase phrase = entry.phrase();
        if (!text.startsWith(entry.opening(), at) || (at > 0 && phrase.source.charAt(0) == '^')) {
            return null;
        }
        if (phrase.literal) {
            return new Hit(phrase.clue, at + phrase.source.length(), null);
        }
        Matcher matcher =
                phrase.pattern().matcher(text).region(at, text.length()).useTransparentBounds(true);
        return matcher.lookingAt() ? new Hit(phrase.clue, matcher.end(), matcher) : null;
    }

    private static boolean startsWord(String text, int at) {
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        return Character.isDigit(text.charAt(at))
                ? !Character.isDigit(before) && !(before == '.' && at > 1 && Character.isDigit(text.charAt(at - 2)))
                : !Character.isLetter(before);
    }

    private static boolean endsWord(String text, int end) {
        int after = text.startsWith("S", end) ? end + 1 : end;
        return !Character.isLetter(text.charAt(end - 1))
                || after == text.length()
                || !Character.isLetter(text.charAt(after));
    }

    /** The text as the tables see it: in upper case, with blanks for underscores and U for the micro sign. */
    static String plain(String text) {
        return text.replace('µ', 'u')
                .replace('μ', 'u')
                .replace('\u2126', 'Ω')
                .replace('_', ' ')
                .replace('\n', ' ')
                .toUpperCase(Locale.ROOT);
    }
}
