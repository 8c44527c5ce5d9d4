package dev.reliabilitygate.internal.fides;

/** ICs, optocouplers, and the bare chip model. */
final class IntegratedCircuits {
    private IntegratedCircuits() {}

    /** on l_heat ARR(T + rise) + l_case CASE + l_solder SOLDER + off l_damp DAMP + l_vib VIB. */
    static BaseRates ic(Worksheet sheet) {
        TableRow die = sheet.row("ic_die", Key.TYPE);
        double heat = sheet.cell(die, "l_heat");
        Housing housing = Housing.ofIc(sheet);
        double rise = sheet.rise("ic", housing.thermalResistance());
        double underfill = sheet.flag(Key.UNDERFILL) ? sheet.value("constants", "underfill_divisor") : 1;
        BaseRates.Wear wear = new BaseRates.Wear(
                housing.wear().caseCycling(),
                housing.wear().solderCycling() / underfill,
                housing.wear().vibration() / underfill);
        BaseRates rates = new BaseRates(
                sheet.heat(heat, sheet.energy("ic_heat"), rise), wear, housing.damp(sheet), sheet.sensitivity("ic"));
        if (!die.name().startsWith("asic")) {
            return rates;
        }
        sheet.disputes.add(Dispute.ASIC_DIES);
        return rates.with(sheet.multiplier(Key.ASIC_PROCESS, "asic_process"));
    }

    /** The IC formula, with terms for the die's own joints. */
    static BaseRates optocoupler(Worksheet sheet) {
        TableRow output = sheet.row("optocoupler", Key.TYPE);
        double channels = sheet.elements();
        Housing housing = Housing.ofIc(sheet);
        double rise = sheet.rise("optocoupler", housing.thermalResistance());
        BaseRates.Wear wear = new BaseRates.Wear(
                housing.wear().caseCycling(),
                housing.wear().solderCycling() + channels * sheet.cell(output, "l_solder_die"),
                housing.wear().vibration() + channels * sheet.cell(output, "l_vib_die"));
        sheet.disputes.add(Dispute.OPTOCOUPLER_ENERGY);
        return new BaseRates(
                sheet.heat(channels * sheet.cell(output, "l_heat"), sheet.energy("optocoupler_heat"), rise),
                wear,
                housing.damp(sheet),
                sheet.sensitivity("optocoupler"));
    }

    /** on thermal-rate ARR(T + rise) + hermeticity humidity-rate DAMP. Shelepov, equations 10 and 11. */
    static BaseRates chip(Worksheet sheet) {
        double rise = sheet.rise();
        BaseRates.Damp damp = new BaseRates.Damp(
                sheet.number(Key.HERMETICITY) * sheet.number(Key.HUMIDITY_RATE), sheet.energy("part_damp"), true);
        return new BaseRates(
                        sheet.heat(sheet.number(Key.THERMAL_RATE), sheet.energy("ic_heat"), rise),
                        new BaseRates.Wear(0, 0, 0),
                        damp,
                        sheet.within(Key.SENSITIVITY, 1, 10))
                .with(sheet.multiplier(Key.HYBRID_PROCESS, "hybrid_process"));
    }
}
