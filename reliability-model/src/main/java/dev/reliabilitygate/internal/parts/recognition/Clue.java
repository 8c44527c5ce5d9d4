package dev.reliabilitygate.internal.parts.recognition;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.kinds.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** One line of a recognition table: its patterns, and the claim that a match makes. */
final class Clue {
    private final Row row;
    private volatile @Nullable Claim template;

    Clue(Row row) {
        this.row = row;
    }

    boolean standsBefore(Clue other) {
        return row.line() < other.row.line();
    }

    List<String> patterns() {
        return List.of(row.cell(0).split("; "));
    }

    String says() {
        return row.cell(2);
    }

    String example() {
        return row.cell(3);
    }

    /** Whether it names a kind, and so takes the words that it matches away from shorter phrases. */
    boolean votes() {
        return !template().kinds().isEmpty();
    }

    /** {@code match} is null for a pattern of plain words. */
    Claim claim(Claim.Cell cell, @Nullable MatchResult match) {
        Claim said = template();
        List<Claim.Said> facts = new ArrayList<>(said.facts().size());
        for (Claim.Said fact : said.facts()) {
            String text = fact.text().indexOf('$') < 0 ? fact.text() : Codes.fill(fact.text(), requireNonNull(match));
            if (!text.isEmpty()) {
                facts.add(new Claim.Said(fact.fact(), text, fact.guess()));
            }
        }
        return new Claim(cell, said.weight(), said.kinds(), said.scope(), said.ruledOut(), facts);
    }

    private Claim template() {
        Claim known = template;
        if (known == null) {
            known = parse();
            template = known;
        }
        return known;
    }

    private Claim parse() {
        List<Kind> kinds = new ArrayList<>();
        Set<Kind> scope = EnumSet.noneOf(Kind.class);
        Set<Kind> ruledOut = EnumSet.noneOf(Kind.class);
        List<Claim.Said> facts = new ArrayList<>();
        for (String word : says().split(" ")) {
            int equals = word.indexOf('=');
            if (word.startsWith("if:")) {
                scope.add(Kind.of(word.substring(3)));
            } else if (word.startsWith("not=")) {
                for (String kind : word.substring(4).split("/")) {
                    ruledOut.add(Kind.of(kind));
                }
            } else if (equals < 0) {
                kinds.add(Kind.of(word));
            } else {
                boolean guess = word.endsWith("?");
                facts.add(new Claim.Said(
                        Fact.valueOf(word.substring(0, equals).toUpperCase(Locale.ROOT)),
                        word.substring(equals + 1, word.length() - (guess ? 1 : 0))
                                .replace('_', ' '),
                        guess));
            }
        }
        // A package is the same package whatever is in it.
        if (facts.stream().noneMatch(fact -> fact.fact() == Fact.PACKAGE) || kinds.equals(List.of(Kind.LED))) {
            scope.addAll(kinds);
        }
        return new Claim(
                new Claim.Cell(Claim.Role.COLUMN, ""),
                Integer.parseInt(row.cell(1)),
                List.copyOf(kinds),
                scope,
                ruledOut,
                facts);
    }

    @Override
    public String toString() {
        return says() + ", as in " + example();
    }
}
