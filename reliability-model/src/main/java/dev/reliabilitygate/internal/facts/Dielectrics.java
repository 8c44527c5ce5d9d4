package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import java.util.Map;

/** What the code of a ceramic dielectric says of the part's highest temperature. */
public final class Dielectrics {
    /** By the digit of an EIA RS-198 class 2 code, such as the 5 of X5R. */
    private static final Map<Character, Double> HIGHEST =
            Map.of('4', 65.0, '5', 85.0, '6', 105.0, '7', 125.0, '8', 150.0, '9', 200.0);

    private Dielectrics() {}

    /** In Celsius; infinite for a code that says nothing of it, such as C0G. */
    public static double highestOf(String code) {
        boolean classTwo = code.length() == 3 && "XYZxyz".indexOf(code.charAt(0)) >= 0;
        return classTwo ? HIGHEST.getOrDefault(code.charAt(1), Double.POSITIVE_INFINITY) : Double.POSITIVE_INFINITY;
    }

    /** Offers the temperature of the {@code dielectric} among these keys, unless they give a {@code rated-temperature} themselves. */
    public static void offer(Map<Key, Setting> keys, Origin origin, FactMerger merger) {
        Setting dielectric = keys.get(Key.DIELECTRIC);
        double highest = dielectric == null ? Double.POSITIVE_INFINITY : highestOf(dielectric.text());
        if (Double.isFinite(highest) && !keys.containsKey(Key.RATED_TEMPERATURE)) {
            merger.offer(Figure.of(Property.RATED_TEMPERATURE, highest, origin));
        }
    }
}
