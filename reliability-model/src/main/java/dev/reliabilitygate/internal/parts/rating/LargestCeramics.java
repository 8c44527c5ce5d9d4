package dev.reliabilitygate.internal.parts.rating;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.Row;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.recognition.Claim;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.NumberReader;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The evidence that a ceramic capacitor is not at the limit of its technology: a larger one can be bought. */
final class LargestCeramics {
    private record Listed(String size, boolean class1, double volts, double farads, String evidence) {}

    private static final List<Listed> LISTED = new ArrayList<>();

    static {
        List<Row> rows = DelimitedText.resource(LargestCeramics.class, "largest-ceramics.csv");
        for (Row row : rows.subList(1, rows.size())) {
            Reading part = new Reading(
                    Kind.CAPACITOR,
                    false,
                    List.of(),
                    List.of(requireNonNull(NumberReader.of(Claim.Role.MPN, row.cell(0)))));
            LISTED.add(new Listed(
                    part.text(Fact.SIZE),
                    isClass1(PassiveKeys.dielectric(part)),
                    part.largest(Fact.VOLTAGE).orElseThrow(),
                    part.largest(Fact.CAPACITANCE).orElseThrow(),
                    "false, since " + row.cell(0) + " is larger"));
        }
    }

    private LargestCeramics() {}

    /** C0G, NP0, U2J and their like, or a name such as {@code class-1}. */
    private static boolean isClass1(String dielectric) {
        return dielectric.regionMatches(true, 0, "C", 0, 1)
                || dielectric.regionMatches(true, 0, "N", 0, 1)
                || dielectric.regionMatches(true, 0, "U", 0, 1)
                || dielectric.endsWith("1");
    }

    /** Says {@code technology-limit: false} of a part that does not say, where a listed one shows it. */
    static void consult(String size, Map<Key, Setting> part) {
        Setting volts = part.get(Key.RATED_VOLTAGE);
        Setting farads = part.get(Key.CAPACITANCE);
        Setting dielectric = part.get(Key.DIELECTRIC);
        if (volts == null || farads == null || part.containsKey(Key.TECHNOLOGY_LIMIT)) {
            return;
        }
        boolean class1 = dielectric != null && isClass1(dielectric.text());
        for (Listed listed : LISTED) {
            if (listed.size().equals(size)
                    && listed.class1() == class1
                    && listed.volts() >= volts.number()
                    && listed.farads() >= 2 * farads.number()) {
                part.put(
                        Key.TECHNOLOGY_LIMIT,
                        new Setting(listed.evidence(), 0, Map.of(), farads.at(), Setting.Source.BOM));
                return;
            }
        }
    }
}
