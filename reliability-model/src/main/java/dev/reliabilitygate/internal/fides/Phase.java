package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.quantity.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One phase of a life profile. Temperatures are in Celsius and humidity is in per cent.
 *
 * @param chemical the product of the pollution factors; 0 in a hermetic enclosure
 */
public record Phase(
        String name,
        double hours,
        boolean powered,
        double temperature,
        double humidity,
        Cycles cycles,
        double vibration,
        double chemical,
        double application,
        Set<Dispute> disputes) {
    /** Thermal cycles within the phase; their length is in hours. */
    public record Cycles(double count, double swing, double length, double peak) {
        public static final Cycles NONE = new Cycles(0, 0, 0, 0);
    }

    /** Humidity inside a case that was closed at another temperature, by the Magnus formula. Shelepov, equation 7. */
    public static double sealedHumidity(double humidity, double sealedAt, double temperature) {
        return humidity * Math.exp(17.2694 * (sealedAt / (238.3 + sealedAt) - temperature / (238.3 + temperature)));
    }

    /** Where the phase leaves the range for which the model is stated, or does not add up. */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        outside(doubts, "temperature", temperature, -55, 125, " C");
        outside(doubts, "cycle swing", cycles.swing(), 0, 180, " C");
        outside(doubts, "cycle peak", cycles.peak(), -55, 125, " C");
        outside(doubts, "vibration", vibration, 0, 40, " grms");
        if (cycles.count() * cycles.length() > hours * 1.001) {
            doubts.add(Figures.of(cycles.count()) + " cycles of " + Figures.of(cycles.length())
                    + " h do not fit into its " + Figures.of(hours) + " h; they are counted as given");
        }
        return doubts;
    }

    private static void outside(List<String> doubts, String what, double value, int least, int most, String unit) {
        if (value < least || value > most) {
            doubts.add("a " + what + " of " + Figures.of(value) + unit + " is outside the validity of FIDES, " + least
                    + " to " + most + unit);
        }
    }

    /** Its temperature, or the peak of its cycles if that is higher. */
    double highest() {
        return cycles.count() > 0 ? Math.max(temperature, cycles.peak()) : temperature;
    }

    Phase cooler(double degrees) {
        return new Phase(
                name,
                hours,
                powered,
                temperature - degrees,
                humidity,
                new Cycles(cycles.count(), cycles.swing(), cycles.length(), cycles.peak() - degrees),
                vibration,
                chemical,
                application,
                disputes);
    }
}
