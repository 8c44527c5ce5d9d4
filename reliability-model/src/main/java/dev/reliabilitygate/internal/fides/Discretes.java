package dev.reliabilitygate.internal.fides;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Diodes, transistors and LEDs: the IC formula with their own dies and packages. */
final class Discretes {
    private static final Set<String> POWER_MODEL = Set.of("mos-power", "igbt");

    private Discretes() {}

    static BaseRates discrete(Worksheet sheet) {
        TableRow die = sheet.row("discrete_die", Key.TYPE);
        double rate = sheet.cell(die, "l_heat")
                * sheet.elements()
                * (die.name().equals("signal-diode") ? reverseVoltage(sheet) : 1);
        Housing housing = Housing.ofDiscrete(sheet);
        boolean power = POWER_MODEL.contains(die.name());
        double rise = sheet.rise(
                power || die.name().endsWith("-power") ? "power-discrete" : "discrete", housing.thermalResistance());
        double energy = sheet.energy("discrete_heat");
        sheet.disputes.addAll(List.of(Dispute.DISCRETE_PACKAGES, Dispute.DISCRETE_HUMIDITY));
        if (die.name().matches("bjt.*|mos.*|jfet|igbt") && !sheet.has(Key.SENSITIVITY)) {
            sheet.disputes.add(Dispute.TRANSISTOR_SENSITIVITY);
        }
        BaseRates rates = new BaseRates(
                power ? powerHeat(sheet, rate, energy, rise) : sheet.heat(rate, energy, rise),
                housing.wear(),
                housing.damp(sheet),
                sheet.sensitivity("discrete"));
        if (power && !sheet.has(Key.POWER_PROCESS)) {
            sheet.disputes.add(Dispute.POWER_TRANSISTOR_FACTOR);
        }
        return power ? rates.with(sheet.multiplier(Key.POWER_PROCESS, "power_process")) : rates;
    }

    static BaseRates led(Worksheet sheet) {
        double rate = sheet.cell(sheet.row("led_die", Key.TYPE), "l_heat") * sheet.elements();
        Housing housing = Housing.ofRow(sheet, sheet.row("led_package", Key.PACKAGE), OptionalDouble::empty);
        double rise = sheet.rise();
        return new BaseRates(
                sheet.heat(rate, sheet.energy("led_heat"), rise),
                housing.wear(),
                housing.damp(sheet),
                sheet.sensitivity("led"));
    }

    private static double reverseVoltage(Worksheet sheet) {
        double stress = sheet.stress(Key.VOLTAGE, Key.RATED_VOLTAGE);
        return stress > sheet.value("constants", "signal_diode_threshold")
                ? Math.pow(stress, sheet.value("constants", "signal_diode_exponent"))
                : sheet.value("constants", "signal_diode_floor");
    }

    /** Referred to a hotter junction than other parts, and capped. */
    private static DoubleUnaryOperator powerHeat(Worksheet sheet, double rate, double energy, double rise) {
        DoubleUnaryOperator arrhenius = sheet.heat(1, energy, 0);
        double atReference = arrhenius.applyAsDouble(sheet.value("constants", "power_transistor_reference_C"));
        double cap = sheet.value("constants", "power_transistor_tj_cap_C");
        return board -> rate * arrhenius.applyAsDouble(Math.min(board + rise, cap)) / atReference;
    }
}
