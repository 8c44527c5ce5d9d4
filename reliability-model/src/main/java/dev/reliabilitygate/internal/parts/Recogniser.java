package dev.reliabilitygate.internal.parts;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;

/** Tells from a row's footprint, value and description what part it is, by kinds.csv and details.csv. */
public final class Recogniser {
    private static final List<Kind> KINDS = new ArrayList<>();
    private static final Map<String, List<Detail>> DETAILS = new HashMap<>();

    private record Kind(
            String kind, String reason, Clue designator, Clue footprint, Clue name, Clue words, Clue unless) {}

    private record Detail(Key key, String in, Clue clue, String value, boolean assumed) {
        Optional<String> valueIn(String text) {
            Matcher match = clue.matcher(text);
            return match.find() ? Optional.of(fill(value, match)) : Optional.empty();
        }
    }

    static {
        for (Row row : Clue.table("kinds.csv")) {
            KINDS.add(new Kind(
                    row.cell(0),
                    row.cell(1),
                    new Clue(row.cell(2)),
                    new Clue(row.cell(3)),
                    new Clue(row.cell(4)),
                    new Clue(row.cell(5)),
                    new Clue(row.cell(6))));
        }
        for (Row row : Clue.table("details.csv")) {
            Detail detail = new Detail(
                    Key.of(row.cell(1)),
                    row.cell(2),
                    new Clue(row.cell(3)),
                    row.cell(4),
                    !row.cell(5).isEmpty());
            for (String kind : row.cell(0).split(" ")) {
                DETAILS.computeIfAbsent(kind, key -> new ArrayList<>()).add(detail);
            }
        }
    }

    /** The lines that a designator and footprint leave open; boards have few such pairs. */
    private final Map<String, List<Kind>> candidates = new HashMap<>();

    /** What each footprint has told so far, since many different parts share one. */
    private final Map<String, Map<Detail, Optional<String>>> footprints = new HashMap<>();

    public Recognition recognise(BomEntry entry) {
        Evidence evidence = Evidence.of(entry.fields());
        String all = evidence.all();
        for (Kind kind : candidates(entry.prefix(), evidence.footprint())) {
            if (kind.name().isIn(evidence.name())
                    && kind.words().isIn(all)
                    && (kind.unless().isEmpty() || !kind.unless().isIn(all))) {
                return switch (kind.kind()) {
                    case "ignored" -> new Recognition.Ignored(kind.reason());
                    case "unrated" ->
                        new Recognition.Unrated(kind.reason() + ", for which the FIDES tables have no rate");
                    default -> new Recognition.Rated(details(kind.kind(), entry, evidence));
                };
            }
        }
        return new Recognition.Unrated("not recognised");
    }

    /** What the row tells of a part that a rule puts in this family. */
    public Map<Key, Setting> as(Family family, BomEntry entry) {
        return details(family.toString(), entry, Evidence.of(entry.fields()));
    }

    private List<Kind> candidates(String prefix, String footprint) {
        return candidates.computeIfAbsent(prefix + "\n" + footprint, key -> {
            List<Kind> open = new ArrayList<>();
            for (Kind kind : KINDS) {
                if (kind.designator().isAllOf(prefix) && kind.footprint().isIn(footprint)) {
                    open.add(kind);
                }
            }
            return open;
        });
    }

    private Map<Key, Setting> details(String kind, BomEntry entry, Evidence evidence) {
        Map<Key, Setting> settings = new EnumMap<>(Key.class);
        settings.put(
                Key.FAMILY,
                Key.FAMILY.parse(
                        kind.equals("diode") || kind.equals("transistor") ? "discrete" : kind,
                        entry.at(),
                        Setting.Source.BOM));
        String words = evidence.words() + " | " + Evidence.plain(entry.fields().ratings());
        Map<Detail, Optional<String>> inFootprint =
                footprints.computeIfAbsent(evidence.footprint(), footprint -> new IdentityHashMap<>());
        Function<Detail, Optional<String>> footprint =
                asked -> inFootprint.computeIfAbsent(asked, detail -> detail.valueIn(evidence.footprint()));
        // The footprint is asked first for the package and its pins, since a description may name several.
        for (Detail detail : DETAILS.getOrDefault(kind, List.of())) {
            boolean settles = detail.key() == Key.PACKAGE
                    ? !detail.clue().isEmpty() && !kind.equals("led")
                    : detail.key() == Key.PINS && !detail.assumed();
            if (settles && detail.in().equals("any")) {
                apply(detail, entry, settings, footprint);
            }
        }
        for (Detail detail : DETAILS.getOrDefault(kind, List.of())) {
            switch (detail.in()) {
                case "footprint" -> apply(detail, entry, settings, footprint);
                case "words" -> apply(detail, entry, settings, asked -> asked.valueIn(words));
                case "all" ->
                    apply(detail, entry, settings, asked -> asked.valueIn(words + " | " + evidence.footprint()));
                default -> {
                    apply(detail, entry, settings, footprint);
                    apply(detail, entry, settings, asked -> asked.valueIn(words));
                }
            }
        }
        return settings;
    }

    private static void apply(
            Detail detail, BomEntry entry, Map<Key, Setting> settings, Function<Detail, Optional<String>> search) {
        Optional<String> value = settings.containsKey(detail.key()) ? Optional.empty() : search.apply(detail);
        if (value.isEmpty()) {
            return;
        }
        try {
            Setting setting = detail.key()
                    .parse(value.get(), entry.at(), detail.assumed() ? Setting.Source.ASSUMED : Setting.Source.BOM);
            if (setting.number() != 0) {
                settings.put(detail.key(), setting);
            }
        } catch (Refusal unreadable) {
            // Such as 1,000uF, which is ambiguous: the table's later lines make the cautious assumption.
        }
    }

    private static String fill(String template, Matcher match) {
        String text = template;
        for (int group = 0; group <= match.groupCount() && template.indexOf('$') >= 0; group++) {
            text = text.replace("$" + group, Objects.requireNonNullElse(match.group(group), ""));
        }
        if (template.contains("*")) {
            String[] factors = text.split("\\*");
            return Long.toString(Long.parseLong(factors[0]) * Long.parseLong(factors[1]));
        }
        if (template.startsWith("1/")) {
            return Figures.plain(1 / Double.parseDouble(match.group(1))) + text.substring(text.indexOf(' '));
        }
        return template.endsWith("F") && template.contains("$")
                ? text.toLowerCase(Locale.ROOT).replace('f', 'F')
                : text;
    }
}
