package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.input.Words;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the many ways of saying that a part is left off the board. A part in doubt counts as fitted. */
final class Population {
    private static final String STRONG =
            "dn[pfiml]|d\\.n\\.[pf]\\.?|do[ _-]?n[o']?t[ _-]?(?:populate|place|fit|install|mount|stuff|load|assemble)|no[tn]?[ _-]?(?:fitted|fit|populated?|pop|placed?|installed|mounted|stuffed|stuff|loaded|load|assembled)|unpopulated|unfitted";
    private static final Pattern MARKER =
            Pattern.compile("(?i)[(\\[*\\s]*(?:" + STRONG + "|np|ni)[)\\]*!.\\s]*(?:\\(dnc\\))?");
    private static final Pattern WITHIN = Pattern.compile("(?i)(?<![\\p{L}\\d])(?:" + STRONG + ")(?![\\p{L}\\d])");
    private static final Pattern BRACKETED = Pattern.compile("(?i).*[(\\[](?:np|ni)[)\\]].*");
    private static final Pattern NON_POLAR = Pattern.compile("(?i)\\d ?[uµμn]");
    private static final Pattern CONDITIONAL =
            Pattern.compile("(?i)\\b(?:if|for|in|on|when|unless|except|only|or|not|variant|rev)\\b|[:=?+]|^\\s*[-!]");
    /** These may mean not fitted, but also non-polar, normally closed, not applicable or nanofarad. */
    private static final Pattern VAGUE = Pattern.compile(
            "(?i)^(?:n/?[acfsmu]|n\\.[acm]\\.?)\\s*(?:$|[(/])|[\\s/(_-](?:np|ni|nc)\\)?$|^n[pi][\\s/(]");

    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "✓", "✔", "да", "ja", "oui");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "нет", "nein", "non");
    private static final Set<String> PUT_ON = Set.of(
            "fitted",
            "fit",
            "populate",
            "populated",
            "mounted",
            "mount",
            "installed",
            "placed",
            "place",
            "smd",
            "smt",
            "tht",
            "th",
            "top",
            "bottom");

    private enum Says {
        NOTHING,
        DOUBT,
        LEFT_OFF,
        PUT_ON
    }

    private final Diagnostics diagnostics;
    private final Map<Column, Map<String, Says>> known = new EnumMap<>(Column.class);

    Population(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static boolean isMarker(String text) {
        return MARKER.matcher(text).matches();
    }

    /** Whether the title of a sheet or a section is that of the parts left off. */
    static boolean titlesUnfitted(String title) {
        return isMarker(title.replaceAll("(?i)\\b(components?|parts?|list|optional|items?|bom)\\b|:", "")
                .strip());
    }

    /** {@code leftOff} is what the file says outside the row: a flag, or the sheet that the row is on. */
    boolean isFitted(Header header, Row row, boolean leftOff, String designators, Location at) {
        boolean off = leftOff;
        String doubt = null;
        boolean on = false;
        for (Column column : List.of(
                Column.DNP,
                Column.FITTED,
                Column.VALUE,
                Column.QUANTITY,
                Column.NOTES,
                Column.DESCRIPTION,
                Column.MPN)) {
            for (int place : header.places(column)) {
                String cell = row.cell(place);
                Says says = cell.isEmpty() ? Says.NOTHING : remembered(column, cell);
                off |= says == Says.LEFT_OFF;
                on |= says == Says.PUT_ON;
                doubt = says == Says.DOUBT ? cell : doubt;
            }
        }
        if (off && on) {
            diagnostics.warn(
                    at, Words.quote(designators) + " is marked both fitted and not fitted; it counts as fitted");
        } else if (!off && doubt != null) {
            diagnostics.warn(
                    at,
                    Words.quote(doubt) + " leaves in doubt whether " + Words.quote(designators)
                            + " is fitted; it counts as fitted, so write DNP if it is not");
        }
        return !off || on;
    }

    private Says remembered(Column column, String cell) {
        Map<String, Says> answers = known.get(column);
        if (answers == null) {
            answers = new HashMap<>();
            known.put(column, answers);
        }
        Says says = answers.get(cell);
        if (says == null) {
            says = says(column, Words.shorten(cell, 400));
            answers.put(cell, says);
        }
        return says;
    }

    private static Says says(Column column, String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        if (word.indexOf('n') < 0 && column != Column.DNP && column != Column.FITTED) {
            return Says.NOTHING;
        }
        if (isMarker(cell)) {
            return Says.LEFT_OFF;
        }
        return switch (column) {
            case DNP -> inDnpColumn(word);
            case FITTED -> inFittedColumn(word);
            case VALUE, QUANTITY -> inValue(cell);
            case NOTES ->
                Arrays.stream(cell.split("[,;]"))
                                .anyMatch(tag ->
                                        isMarker(tag) && WITHIN.matcher(tag).find())
                        ? Says.LEFT_OFF
                        : doubtIf(WITHIN.matcher(cell).find());
            default -> doubtIf(WITHIN.matcher(cell).find());
        };
    }

    private static Says inDnpColumn(String word) {
        if (YES.contains(word)) {
            return Says.LEFT_OFF;
        }
        return doubtIf(!NO.contains(word) && !PUT_ON.contains(word) && !word.equals("~") && !word.equals("-"));
    }

    private static Says inFittedColumn(String word) {
        if (NO.contains(word)) {
            return Says.LEFT_OFF;
        }
        return YES.contains(word) || word.equals("fitted")
                ? Says.PUT_ON
                : doubtIf(WITHIN.matcher(word).find() || VAGUE.matcher(word).find());
    }

    private static Says inValue(String cell) {
        Matcher marker = WITHIN.matcher(cell);
        if (marker.find()) {
            return CONDITIONAL
                            .matcher(marker.replaceAll(" ").replaceFirst("^\\s*[-:]", ""))
                            .find()
                    ? Says.DOUBT
                    : Says.LEFT_OFF;
        }
        if (BRACKETED.matcher(cell).matches() && !NON_POLAR.matcher(cell).find()) {
            return Says.LEFT_OFF;
        }
        return doubtIf(VAGUE.matcher(cell).find());
    }

    private static Says doubtIf(boolean doubt) {
        return doubt ? Says.DOUBT : Says.NOTHING;
    }
}
