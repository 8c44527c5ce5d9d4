package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Trait;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the traits of a part in its row and in its FIDES keys. */
public final class PartTraits {
    /** The patterns are compiled only when a part needs them. */
    private static final class Patterns {
        static final Pattern HERMETIC = Pattern.compile(
                "\\d*(?:cer(?:dip|pack)|cqfp|[cj]lcc|c[bcp]ga|thtmetal)\\d*|to(?:3|5|18|39|46|52|72|99)");
        static final Pattern NOT_POLARISED = Pattern.compile("BI-?POLAR|NON[ -]?POLAR|UNPOLARI|\\b[BN]P\\b");
        static final Pattern FEEDTHROUGH = Pattern.compile("FEED[ _-]?(?:THRU|THROUGH)");
    }

    private PartTraits() {}

    /** Those that the keys show. */
    public static Set<Trait> of(Map<Key, Setting> keys) {
        Setting style = keys.get(Key.STYLE);
        if (style != null && Words.key(style.text()).equals("coaxial")) {
            return Set.of(Trait.COAXIAL);
        }
        Setting housing = keys.get(Key.PACKAGE);
        return housing != null && isHermetic(housing.text()) ? Set.of(Trait.HERMETIC) : Set.of();
    }

    private static boolean isHermetic(String packageName) {
        return Patterns.HERMETIC.matcher(Words.squash(packageName)).matches();
    }

    public static Set<Trait> of(Reading row, Fields fields, Map<Key, Setting> keys) {
        return switch (row.kind()) {
            case RESISTOR -> ofResistor(row, fields);
            case CAPACITOR -> ofCapacitor(fields, keys);
            case THERMISTOR -> ofThermistor(words(fields));
            case FILTER -> Patterns.FEEDTHROUGH.matcher(words(fields)).find() ? Set.of(Trait.FEEDTHROUGH) : Set.of();
            default -> of(keys);
        };
    }

    private static Set<Trait> ofCapacitor(Fields fields, Map<Key, Setting> keys) {
        if (hasStyle(fields, "CCR", "CKR", "CDR")) {
            return Set.of(Trait.MIL_CERAMIC);
        }
        if (keys.containsKey(Key.DIELECTRIC)) {
            return Set.of();
        }
        String words = words(fields);
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (Patterns.NOT_POLARISED.matcher(words).find()) {
            traits.add(Trait.NOT_POLARISED);
        }
        if (words.contains("HYB") || words.contains("EEHZ") || words.contains("EEH-Z")) {
            traits.add(Trait.HYBRID);
        }
        return traits.isEmpty() ? Set.of() : Collections.unmodifiableSet(traits);
    }

    private static Set<Trait> ofResistor(Reading row, Fields fields) {
        if (row.isALink()) {
            return Set.of(Trait.LINK);
        }
        if (hasStyle(fields, "M55342", "D55342")) {
            return Set.of(Trait.MIL_CHIP);
        }
        // RNC90 is a foil resistor, and RNCP and RNCS are commercial chips.
        if (hasStyle(fields, "RNC5", "RNC6", "RNC7", "RNR", "RNN")) {
            return Set.of(Trait.MIL_PRECISION_FILM);
        }
        double tolerance = row.text(Fact.TYPE).equals("wirewound") ? row.smallestStated(Fact.TOLERANCE) : 0;
        if (tolerance >= 1) {
            return Set.of(Trait.TOLERANCE_1_PERCENT);
        }
        return tolerance >= 0.5 ? Set.of(Trait.TOLERANCE_HALF_PERCENT) : Set.of();
    }

    private static Set<Trait> ofThermistor(String words) {
        if (words.contains("NTC") == words.contains("PTC")) {
            return Set.of();
        }
        return Set.of(words.contains("NTC") ? Trait.NTC : Trait.PTC);
    }

    private static boolean hasStyle(Fields fields, String... styles) {
        String number = fields.mpn().isEmpty() ? fields.value() : fields.mpn();
        for (String style : styles) {
            if (number.regionMatches(true, 0, style, 0, style.length())) {
                return true;
            }
        }
        return false;
    }

    private static String words(Fields fields) {
        return (fields.value() + " " + fields.mpn() + " " + fields.description() + " " + fields.library())
                .toUpperCase(Locale.ROOT);
    }
}
