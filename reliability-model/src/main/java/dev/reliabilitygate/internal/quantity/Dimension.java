package dev.reliabilitygate.internal.quantity;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of quantity, each with its units. Conversion is decimal, so that 0.3e-6 /h is 300 FIT exactly. */
public enum Dimension {
    TIME("a time", "h", "s, min, h, d, months or y"),
    RATE("a failure rate", "FIT", "FIT, /h, /d, /y or FPMH"),
    DOSE("a dose", "rad", "rad, krad, Mrad, Gy or kGy"),
    SHIELDING("a shielding", "mm", "mm, mil or g/cm2"),
    TEMPERATURE("a temperature", "C", "C or K"),
    TEMPERATURE_STEP("a temperature difference", "C", "C or K"),
    ENERGY("an activation energy", "eV", "eV"),
    VIBRATION("a vibration level", "grms", "grms"),
    VOLTAGE("a voltage", "V", "V, mV or kV"),
    CURRENT("a current", "A", "A, mA or uA"),
    POWER("a power", "W", "W, mW or kW"),
    CAPACITANCE("a capacitance", "F", "pF, nF, uF or F"),
    THERMAL_RESISTANCE("a thermal resistance", "C/W", "C/W or K/W");

    private static final MathContext EXACT = MathContext.DECIMAL128;
    private static final BigDecimal ZERO_CELSIUS = new BigDecimal("273.15");
    private static final List<String> SMALL_PREFIXES = List.of("", "m", "u", "n", "p");
    private static final Map<String, BigDecimal> HOURS = units(
            "1/3600 s sec secs second seconds с сек",
            "1/60 min mins minute minutes мин",
            "1 h hr hrs hour hours ч час часа часов",
            "1000 kh",
            "24 d day days сут сутки суток день дня дней",
            "168 week weeks",
            "730 mo month months мес месяц месяца месяцев",
            "8760 y yr yrs year years г год года лет");
    private static final Map<String, BigDecimal> RADS =
            units("1 rad rads рад", "1000 krad krads крад", "100 gy gray гр", "100000 kgy кгр");
    private static final Map<String, BigDecimal> MILLIMETRES = units(
            "1 mm мм",
            "10 cm см",
            "0.001 um µm μm мкм",
            "0.0254 mil mils",
            "10/2.70 g/cm2 g/cm^2 gcm-2 gcm^-2 г/см2 г/см^2");
    private static final Map<String, BigDecimal> PREFIXES =
            units("1e-12 p п", "1e-9 n н", "1e-6 u µ μ мк", "1e-3 m м", "1e3 k к");

    private final String noun;
    private final String base;
    private final String choices;

    Dimension(String noun, String base, String choices) {
        this.noun = noun;
        this.base = base;
        this.choices = choices;
    }

    public String base() {
        return base;
    }

    /** The value in this kind's base unit. Only a temperature may be negative. */
    public double parse(String text, Location at) {
        Numeral numeral = Numeral.parse(text, at);
        return convert(numeral.number(), numeral.unit(), text, at);
    }

    /** A value in the base unit as an engineer writes it, such as 4.7 uF. It reads back as the same value. */
    public String show(double value) {
        BigDecimal exact = Figures.shortest(value);
        int steps = prefixSteps(exact);
        return Figures.plain(exact.scaleByPowerOfTen(3 * steps)) + " " + SMALL_PREFIXES.get(steps) + base;
    }

    /** The place of the value's prefix in {@link #SMALL_PREFIXES}. A capacitance is written in uF, nF or pF, and all else in milli at the least. */
    private int prefixSteps(BigDecimal value) {
        int exponent = Figures.exponentOf(value);
        if (value.signum() == 0 || exponent >= 0) {
            return 0;
        }
        return this == CAPACITANCE ? Math.min(4, Math.max(2, (2 - exponent) / 3)) : 1;
    }

    public boolean knows(String unit) {
        return scale(unit) != null;
    }

    public double convert(BigDecimal number, String unit, String text, Location at) {
        BigDecimal scale = scale(unit);
        if (scale == null) {
            throw new Refusal(at, Words.quote(text) + unknown(unit));
        }
        BigDecimal value = number.multiply(scale, EXACT);
        if (this == TEMPERATURE) {
            if (Set.of("k", "к", "kelvin").contains(fold(unit))) {
                value = value.subtract(ZERO_CELSIUS);
            }
            if (value.doubleValue() <= -273) {
                throw new Refusal(at, Words.quote(text) + " must be above absolute zero");
            }
        } else if (value.signum() < 0) {
            throw new Refusal(at, Words.quote(text) + " is negative, which " + noun + " cannot be");
        }
        return value.doubleValue();
    }

    private String unknown(String unit) {
        String folded = fold(unit);
        if (folded.isEmpty()) {
            return " has no unit; " + noun + " takes " + choices;
        }
        if (this == DOSE && folded.matches(".{0,2}(sv|sieverts?|rem|зв|бэр)")) {
            return " is an equivalent dose (Sv, rem), which is for tissue; give the absorbed dose in " + choices;
        }
        if (this == DOSE && folded.matches("(mrads?|mgy|мрад).*")) {
            return " is ambiguous, since m means milli and M mega; write Mrad, or use rad";
        }
        return " has the unknown unit " + Words.quote(unit) + "; " + noun + " takes " + choices;
    }

    private @Nullable BigDecimal scale(String unit) {
        if (unit.equals(base)) {
            return BigDecimal.ONE;
        }
        String folded = fold(unit);
        return switch (this) {
            case TIME -> HOURS.get(folded.replace("(s)", ""));
            case RATE -> rate(folded);
            case DOSE -> dose(unit.strip(), folded.replaceFirst("[(\\[_-]?si[)\\]]?$", ""));
            case SHIELDING -> MILLIMETRES.get(folded.replaceFirst("(_|of)?\\(?al(umini?um)?\\)?$", ""));
            case TEMPERATURE, TEMPERATURE_STEP -> one(folded, "c", "с", "℃", "degc", "celsius", "k", "к", "kelvin");
            case VIBRATION -> one(folded, "grms", "g_rms", "g(rms)");
            case THERMAL_RESISTANCE -> one(folded, "c/w", "k/w", "degc/w", "℃/w", "с/вт", "к/вт");
            case ENERGY -> prefixed(unit, "ev", "эв");
            case VOLTAGE -> prefixed(unit, "v", "vdc", "volt", "volts", "в");
            case CURRENT -> prefixed(unit, "a", "а");
            case POWER -> prefixed(unit, "w", "вт");
            case CAPACITANCE -> prefixed(unit, "f", "ф");
        };
    }

    private static String fold(String unit) {
        String folded = unit.toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace("°", "")
                .replace("º", "")
                .replace('²', '2');
        return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }

    private static @Nullable BigDecimal one(String folded, String... names) {
        return List.of(names).contains(folded) ? BigDecimal.ONE : null;
    }

    private static @Nullable BigDecimal rate(String folded) {
        if (Set.of("fit", "fits", "фит").contains(folded)) {
            return BigDecimal.ONE;
        }
        if (folded.equals("fpmh")) {
            return BigDecimal.valueOf(1000);
        }
        String time = folded.replaceFirst("^(1|failures?)?(/|per)|\\^?-1$", "");
        BigDecimal hours = time.equals(folded) ? null : HOURS.get(time);
        return hours == null ? null : BigDecimal.valueOf(1_000_000_000).divide(hours, EXACT);
    }

    private static @Nullable BigDecimal dose(String unit, String folded) {
        boolean mega = unit.matches("(M[rR]ad|М[рР]ад).*")
                && Set.of("mrad", "mrads", "мрад").contains(folded);
        return mega ? BigDecimal.valueOf(1_000_000) : RADS.get(folded);
    }

    /** No part is rated in mega-anything, and MW may be a shouted mW: a capital M is refused. */
    private static @Nullable BigDecimal prefixed(String unit, String... names) {
        String folded = fold(unit);
        for (String name : names) {
            if (folded.equals(name)) {
                return BigDecimal.ONE;
            }
            if (folded.endsWith(name) && !unit.startsWith("M")) {
                return PREFIXES.get(folded.substring(0, folded.length() - name.length()));
            }
        }
        return null;
    }

    /** Each line is a factor or a fraction, then the names that have it. */
    private static Map<String, BigDecimal> units(String... lines) {
        Map<String, BigDecimal> units = new HashMap<>();
        for (String line : lines) {
            String[] words = line.split(" ");
            String[] fraction = words[0].split("/");
            BigDecimal factor = new BigDecimal(fraction[0]);
            if (fraction.length > 1) {
                factor = factor.divide(new BigDecimal(fraction[1]), EXACT);
            }
            for (int i = 1; i < words.length; i++) {
                units.put(words[i], factor);
            }
        }
        return Map.copyOf(units);
    }
}
