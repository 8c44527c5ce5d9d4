package dev.reliabilitygate.internal.parts.recognition;

import dev.reliabilitygate.internal.input.DelimitedText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/**
 * A recognition table, indexed by the first two characters with which its patterns can begin. A pattern matches from the start
 * of a word, or with a leading * anywhere. One that ends in a letter must also end its word, but for a plural s.
 */
final class ClueTable {
    private static final int BITS = 7;
    private static final int MASK = (1 << BITS) - 1;

    private final String name;
    private final List<Clue> clues = new ArrayList<>();
    private final @Nullable Entry[] index = new Entry[1 << (2 * BITS)];

    private record Entry(
            String opening, Phrase phrase, @Nullable Entry next) {
        @Nullable
        Hit matchAt(String text, int at) {
            return text.startsWith(opening, at) ? phrase.matchAt(text, at) : null;
        }
    }

    /** A pattern's match; {@code groups} is null for plain words. */
    record Hit(Phrase phrase, int end, @Nullable MatchResult groups) {
        Clue clue() {
            return phrase.clue();
        }

        Claim claim(Claim.Cell cell) {
            return clue().claim(cell, groups);
        }

        /** The longer match wins; of equals, the earlier line's. */
        boolean beats(Hit other) {
            return end == other.end ? clue().standsBefore(other.clue()) : end > other.end;
        }
    }

    ClueTable(String name) {
        this.name = name;
        List<String> lines = DelimitedText.resourceLines(ClueTable.class, name);
        for (int i = 1; i < lines.size(); i++) {
            clues.add(new Clue(lines.get(i), i));
        }
        // Entries are chained from the back, so that they come out in the table's order.
        for (int i = clues.size() - 1; i >= 0; i--) {
            addToIndex(clues.get(i));
        }
    }

    private void addToIndex(Clue clue) {
        for (Phrase phrase : clue.phrases()) {
            for (String opening : phrase.openings()) {
                int slot = slot(opening.charAt(0), opening.length() > 1 ? opening.charAt(1) : 0);
                index[slot] = new Entry(opening, phrase, index[slot]);
            }
        }
    }

    private static int slot(char first, char second) {
        return ((first & MASK) << BITS) | (second & MASK);
    }

    /** The chain of entries whose opening may stand at this place: those of one character, or those of two and more. */
    private @Nullable Entry first(String text, int at, int length) {
        if (at + length > text.length()) {
            return null;
        }
        return index[slot(text.charAt(at), length == 2 ? text.charAt(at + 1) : 0)];
    }

    List<Clue> clues() {
        return clues;
    }

    /** The longest match at the start of a part number, which may go on after it; of equals, the earlier line's. */
    @Nullable
    Hit longestAtStart(String number) {
        Hit longest = null;
        for (int length = 2; length >= 1; length--) {
            for (Entry entry = first(number, 0, length); entry != null; entry = entry.next()) {
                Hit hit = entry.matchAt(number, 0);
                if (hit != null && (longest == null || hit.beats(longest))) {
                    longest = hit;
                }
            }
        }
        return longest;
    }

    /** Every match in a text. Of those that name a kind and overlap, only the first and longest count. */
    List<Hit> hitsIn(String text) {
        List<Hit> hits = new ArrayList<>();
        List<Hit> votes = new ArrayList<>();
        int taken = 0;
        for (int at = TableText.nextToSearch(text, 0); at < text.length(); at = TableText.nextToSearch(text, at + 1)) {
            collectAt(text, at, votes, hits);
            if (at >= taken) {
                taken = addLongest(votes, hits);
            }
            votes.clear();
        }
        return hits;
    }

    /** Sorts the matches at one place into those that name a kind and those that only give facts. */
    private void collectAt(String text, int at, List<Hit> votes, List<Hit> others) {
        boolean startsWord = TableText.startsWord(text, at);
        for (int length = 2; length >= 1; length--) {
            for (Entry entry = first(text, at, length); entry != null; entry = entry.next()) {
                Hit hit = matchAmongWords(entry, text, at, startsWord);
                if (hit == null) {
                    continue;
                }
                if (hit.clue().votes()) {
                    votes.add(hit);
                } else {
                    others.add(hit);
                }
            }
        }
    }

    private static @Nullable Hit matchAmongWords(Entry entry, String text, int at, boolean startsWord) {
        if (entry.phrase().matchesWithinAWord()) {
            return entry.matchAt(text, at);
        }
        Hit hit = startsWord ? entry.matchAt(text, at) : null;
        return hit != null && TableText.endsWord(text, hit.end()) ? hit : null;
    }

    /** Returns where they end; 0 if there are none. */
    private static int addLongest(List<Hit> votes, List<Hit> hits) {
        int end = 0;
        for (int i = 0; i < votes.size(); i++) {
            end = Math.max(end, votes.get(i).end());
        }
        for (int i = 0; i < votes.size(); i++) {
            if (votes.get(i).end() == end) {
                hits.add(votes.get(i));
            }
        }
        return end;
    }

    @Override
    public String toString() {
        return name;
    }
}
