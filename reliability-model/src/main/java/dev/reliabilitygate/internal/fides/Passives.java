package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.quantity.Figures;

/** Resistors, magnetics, crystals and fuses: a base rate l0, shared out among the stresses by the weights g. */
final class Passives {
    private Passives() {}

    static BaseRates resistor(Worksheet sheet) {
        TableRow row = sheet.row("resistor", Key.TYPE);
        double l0 = sheet.cell(row, "l0")
                * (row.name().equals("network") ? Math.sqrt(sheet.number(Key.ELEMENTS)) : sheet.elements());
        // The RF rows have no figure for their self-heating.
        double rise = row.name().startsWith("rf-")
                ? sheet.number(Key.RISE)
                : sheet.cell(row, "full_power_rise_C") * sheet.stress(Key.POWER, Key.RATED_POWER);
        return new BaseRates(
                sheet.heat(l0 * sheet.cell(row, "g_heat"), sheet.energy("resistor_heat"), rise),
                wear(sheet, row, l0),
                damp(sheet, row, l0),
                sheet.sensitivity(row.text("sensitivity")));
    }

    static BaseRates magnetic(Worksheet sheet) {
        TableRow row = sheet.row("magnetic", Key.TYPE);
        double l0 = sheet.cell(row, "l0");
        double rise = sheet.has(Key.RISE) || sheet.has(Key.POWER) || sheet.has(Key.THERMAL_RESISTANCE)
                ? sheet.rise()
                : sheet.cell(row, "typical_rise_C");
        return new BaseRates(
                sheet.heat(l0 * sheet.cell(row, "g_heat"), sheet.energy("magnetic_heat"), rise),
                wear(sheet, row, l0),
                BaseRates.Damp.NONE,
                sheet.sensitivity(row.name()));
    }

    /** The heat term is flat, with a penalty near the rated temperature and another for a heavily loaded oscillator. */
    static BaseRates crystal(Worksheet sheet) {
        TableRow row = sheet.row("crystal", Key.TYPE);
        double l0 = sheet.cell(row, "l0");
        double penalty = sheet.value("crystal_derating", "penalty");
        boolean loaded = row.name().startsWith("oscillator")
                && Figures.decimal(sheet.stress(Key.CURRENT, Key.RATED_CURRENT))
                        >= sheet.value("crystal_derating", "load_threshold");
        double heat = l0 * sheet.cell(row, "g_heat") * (loaded ? penalty : 1);
        double hot = sheet.number(Key.RATED_TEMPERATURE) - sheet.value("crystal_derating", "temperature_margin_C");
        sheet.disputes.add(Dispute.CRYSTAL_DERATING);
        return new BaseRates(
                board -> board >= hot ? heat * penalty : heat,
                wear(sheet, row, l0),
                damp(sheet, row, l0),
                sheet.sensitivity(row.text("sensitivity")));
    }

    static BaseRates fuse(Worksheet sheet) {
        double l0 = sheet.value("fuse", "l0");
        double stress = sheet.stress(Key.CURRENT, Key.RATED_CURRENT)
                / (sheet.number(Key.UL_248) == 1 ? sheet.value("fuse", "ul248_rating_scale") : 1);
        double electrical = Math.pow(stress / sheet.value("fuse", "s_ref"), sheet.value("fuse", "current_exponent"));
        double rise = sheet.rise();
        sheet.disputes.add(Dispute.FUSE_CHEMICAL);
        // Whether humidity counts while powered is unconfirmed; counting it is the cautious choice.
        BaseRates.Damp damp = new BaseRates.Damp(l0 * sheet.value("fuse", "g_damp"), sheet.energy("fuse_damp"), true);
        return new BaseRates(
                        sheet.heat(l0 * sheet.value("fuse", "g_heat") * electrical, sheet.energy("fuse_heat"), rise),
                        wear(sheet, "fuse", l0),
                        damp,
                        sheet.sensitivity("fuse"))
                .withChemical(l0 * sheet.value("fuse", "g_chem"));
    }

    static BaseRates.Wear wear(Worksheet sheet, TableRow row, double l0) {
        return new BaseRates.Wear(0, l0 * sheet.cell(row, "g_solder"), l0 * sheet.cell(row, "g_vib"));
    }

    static BaseRates.Wear wear(Worksheet sheet, String table, double l0) {
        return new BaseRates.Wear(0, l0 * sheet.value(table, "g_solder"), l0 * sheet.value(table, "g_vib"));
    }

    private static BaseRates.Damp damp(Worksheet sheet, TableRow row, double l0) {
        return new BaseRates.Damp(l0 * sheet.cell(row, "g_damp"), sheet.energy("part_damp"), false);
    }
}
