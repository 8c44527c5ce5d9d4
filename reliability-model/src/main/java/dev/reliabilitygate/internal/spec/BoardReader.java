package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.BomFile;
import dev.reliabilitygate.internal.bom.Column;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads {@code bom}: the file, and the rules that sort its parts into groups. */
final class BoardReader {
    private final SpecLookup lookup;
    private final Supplier<Profile> profile;
    private final Radiation around;
    private @Nullable String accepted;

    /** Parts with the same fields, designator letters and rules get the same treatment. */
    private static final class Alike {
        final BitSet byFields = new BitSet();
        final Map<String, Map<BitSet, List<BomEntry>>> byPrefixAndRules = new HashMap<>(2);
    }

    private record Pending(List<BomEntry> entries, BitSet rules) {}

    /** {@code around} is the unit's own radiation, whose shielding or dose reaches the rows. */
    BoardReader(SpecLookup lookup, Supplier<Profile> profile, Radiation around) {
        this.lookup = lookup;
        this.profile = profile;
        this.around = around;
    }

    @Nullable
    String accepted() {
        return accepted;
    }

    Board read(Value value) {
        Section section = value.section(Grammar.BOM);
        Supplier<InputFile> file = section.required("file", path -> lookup.open(path, Limits.BOM_BYTES));
        String sheet = section.optional("sheet", Value::text);
        Map<Column, String> columns = section.or("columns", BoardReader::columns, Map.of());
        List<Rule> rules = section.or(
                "rules",
                list -> list.node() instanceof Node.Scalar empty && empty.text().isEmpty()
                        ? List.<Rule>of()
                        : list.each(rule -> Rule.read(rule, lookup.names())),
                List.of());
        accepted = section.optional("accept-assumptions", Value::text);
        List<BomEntry> entries = new BomFile(
                        file.get(), section.at("file"), sheet, columns, lookup.workspace(), lookup.diagnostics())
                .entries();
        RowRater rater = new RowRater(lookup, profile, around);
        List<Board.Group> groups = new ArrayList<>();
        BitSet used = new BitSet();
        int before = lookup.diagnostics().errorCount();
        for (Pending pending : sort(entries, rules)) {
            used.or(pending.rules());
            List<Rule> matching = new ArrayList<>();
            for (int i = pending.rules().nextSetBit(0);
                    i >= 0;
                    i = pending.rules().nextSetBit(i + 1)) {
                matching.add(rules.get(i));
            }
            groups.add(new Board.Group(
                    pending.entries(), rater.treat(pending.entries().get(0), matching)));
        }
        if (lookup.diagnostics().errorCount() > before) {
            throw Refusal.alreadyReported(value.at());
        }
        for (int i = 0; i < rules.size(); i++) {
            if (used.get(i)) {
                rater.warnOfIdleKeys(rules.get(i));
            } else {
                lookup.diagnostics()
                        .warn(
                                rules.get(i).at(),
                                "this rule matches no fitted part of "
                                        + file.get().name());
            }
        }
        List<BomEntry> notFitted = new ArrayList<>();
        for (BomEntry entry : entries) {
            if (!entry.fitted()) {
                notFitted.add(entry);
            }
        }
        return new Board(file.get().name(), value.at(), groups, notFitted);
    }

    private static List<Pending> sort(List<BomEntry> entries, List<Rule> rules) {
        Map<Fields, Alike> kinds = new HashMap<>();
        List<Pending> pending = new ArrayList<>();
        for (BomEntry entry : entries) {
            if (!entry.fitted()) {
                continue;
            }
            Alike alike = kinds.get(entry.fields());
            if (alike == null) {
                alike = new Alike();
                for (int i = 0; i < rules.size(); i++) {
                    alike.byFields.set(i, rules.get(i).matches(entry.fields()));
                }
                kinds.put(entry.fields(), alike);
            }
            BitSet matching = new BitSet();
            for (int i = alike.byFields.nextSetBit(0); i >= 0; i = alike.byFields.nextSetBit(i + 1)) {
                matching.set(i, rules.get(i).matchesDesignator(entry.designator()));
            }
            List<BomEntry> group = alike.byPrefixAndRules
                    .computeIfAbsent(entry.prefix(), prefix -> new HashMap<>(2))
                    .computeIfAbsent(matching, key -> new ArrayList<>());
            if (group.isEmpty()) {
                pending.add(new Pending(group, matching));
            }
            group.add(entry);
        }
        return pending;
    }

    private static Map<Column, String> columns(Value value) {
        Section section = value.section(Grammar.COLUMNS);
        Map<Column, String> columns = new EnumMap<>(Column.class);
        for (String key : section.keys()) {
            columns.put(Column.valueOf(key.toUpperCase(Locale.ROOT)), section.or(key, Value::text, ""));
        }
        section.requireSound();
        return columns;
    }
}
