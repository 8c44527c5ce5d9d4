package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Numeral;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.Collection;
import java.util.List;

/** Factors from the answers to the guide's questionnaires. */
public final class Questionnaires {
    public static final List<String> POLLUTION = List.of("saline", "environment", "zone", "enclosure");

    private static final List<String> MANUFACTURING = List.of("qa-maker", "qa-part", "ra-part", "experience");
    private static final List<String> FILM = List.of("voltage", "humidity", "suitability");

    private Questionnaires() {}

    public static double pollution(Tables tables, String kind, Setting level) {
        return option(tables, "pollution", kind, level).number("factor");
    }

    /** Criteria that are left out are at level 0. */
    public static double application(Tables tables, Setting given) {
        Table criteria = tables.table("application_criteria");
        requireKnown(given, criteria.names());
        double sum = 0;
        for (TableRow criterion : criteria.rows()) {
            sum += criterion.number("weight")
                    * tables.row("marks", Long.toString(mark(given, criterion.name(), 0, 2)))
                            .number("mark");
        }
        return sum / tables.constant("application_divisor");
    }

    /** Here and below, a question that is left out gets the lowest mark. */
    static double ruggedising(Tables tables, Setting given) {
        Table items = tables.table("ruggedising_items");
        requireKnown(given, items.names());
        double points = 0;
        double possible = 0;
        for (TableRow item : items.rows()) {
            points += item.number("weight") * mark(given, item.name(), 0, 3);
            possible += item.number("weight") * 3;
        }
        return Math.exp(tables.constant("ruggedising_scale") * (1 - points / possible));
    }

    static double partManufacturing(Tables tables, Setting given, boolean active) {
        requireKnown(given, MANUFACTURING);
        long tests = mark(given, "ra-part", 0, 3);
        long points = (mark(given, "qa-maker", 0, 3) + mark(given, "qa-part", 0, 3) + (active ? tests : 0))
                * mark(given, "experience", 1, 4);
        double grade = points / tables.constant(active ? "pm_divisor_active" : "pm_divisor_other");
        return Math.exp(tables.constant("pm_scale") * (1 - grade) - tables.constant("pm_offset"));
    }

    static double process(Tables tables, Setting given) {
        Table stages = tables.table("process_phases");
        requireKnown(given, stages.names());
        double grade = 0;
        for (TableRow stage : stages.rows()) {
            Setting score = given.answers().get(stage.name());
            grade += score == null
                    ? 0
                    : stage.number("share")
                            * Probability.parse(score.text(), score.at()).value();
        }
        return Math.exp(tables.constant("process_scale") * (1 - grade));
    }

    static double film(Tables tables, Setting given) {
        requireKnown(given, FILM);
        double points = 0;
        for (String question : FILM) {
            Setting answer = given.answers().get(question);
            if (answer == null) {
                throw new Refusal(given.at(), "film-process needs an answer for " + question);
            }
            points += option(tables, "film_points", question, answer).number("points");
        }
        return Math.exp(tables.constant("asic_hybrid_film_scale") * points / 100);
    }

    /** The row that is named by a question and its answer. */
    static TableRow option(Tables tables, String table, String question, Setting answer) {
        TableRow row = tables.table(table).find(question + "-" + answer.text());
        if (row == null) {
            List<String> options = tables.table(table).names().stream()
                    .filter(name -> name.startsWith(question + "-"))
                    .map(name -> name.substring(question.length() + 1))
                    .toList();
            throw new Refusal(
                    answer.at(),
                    Words.quote(answer.text()) + " is not a known " + question + Words.suggest(answer.text(), options));
        }
        return row;
    }

    private static long mark(Setting given, String question, int lowest, int highest) {
        Setting answer = given.answers().get(question);
        if (answer == null) {
            return lowest;
        }
        long mark = Numeral.count(answer.text(), lowest, answer.at());
        if (mark > highest) {
            throw new Refusal(answer.at(), question + " is " + mark + ", but takes " + lowest + " to " + highest);
        }
        return mark;
    }

    private static void requireKnown(Setting given, Collection<String> questions) {
        given.answers().forEach((question, answer) -> {
            if (!questions.contains(question)) {
                throw new Refusal(
                        answer.at(), "unknown question " + Words.quote(question) + Words.suggest(question, questions));
            }
        });
    }
}
