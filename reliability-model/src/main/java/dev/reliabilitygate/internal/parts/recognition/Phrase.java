package dev.reliabilitygate.internal.parts.recognition;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One pattern of a clue. It is compiled when it is first tried, and never if it is plain words. */
final class Phrase {
    private final Clue clue;
    private final String source;
    private final boolean anywhere;
    private final boolean literal;
    private volatile @Nullable Pattern compiled;

    Phrase(Clue clue, String written) {
        this.clue = clue;
        this.anywhere = written.startsWith("*");
        this.source = anywhere ? written.substring(1) : written;
        this.literal = Openings.isLiteral(source);
    }

    Clue clue() {
        return clue;
    }

    /** The pattern without its leading star. */
    String source() {
        return source;
    }

    boolean matchesWithinAWord() {
        return anywhere;
    }

    boolean isLiteral() {
        return literal;
    }

    List<String> openings() {
        return Openings.of(source);
    }

    /** The caller has found one of the openings at this place, which for plain words is the whole match. */
    ClueTable.@Nullable Hit matchAt(String text, int at) {
        if (at > 0 && source.charAt(0) == '^') {
            return null;
        }
        if (literal) {
            return new ClueTable.Hit(this, at + source.length(), null);
        }
        Matcher matcher = pattern().matcher(text).region(at, text.length()).useTransparentBounds(true);
        return matcher.lookingAt() ? new ClueTable.Hit(this, matcher.end(), matcher) : null;
    }

    private Pattern pattern() {
        Pattern known = compiled;
        if (known == null) {
            known = Pattern.compile(source);
            compiled = known;
        }
        return known;
    }
}
