package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.input.Words;
import java.util.function.DoubleUnaryOperator;

/** Connectors and printed boards, on which humidity and chemicals act in every phase. */
final class Interconnects {
    private Interconnects() {}

    /** l0 = style x mount x sqrt(contacts) x 0.2 x max(matings a year, 1)^0.25. */
    static BaseRates connector(Worksheet sheet) {
        double style = sheet.has(Key.STYLE)
                ? option(sheet, "connector", "type", Key.STYLE)
                : sheet.value("connector", "type_pcb");
        double l0 = sheet.note(
                "l0",
                style
                        * option(sheet, "connector", "mount", Key.TYPE)
                        * Math.pow(sheet.number(Key.PINS), sheet.value("connector", "contact_exponent"))
                        * sheet.value("connector", "mating_scale")
                        * Math.pow(Math.max(1, sheet.number(Key.MATINGS)), sheet.value("connector", "mating_exponent")),
                "style x mount x pins^contact_exponent x mating_scale x matings^mating_exponent");
        double rise = sheet.rise();
        DoubleUnaryOperator heat =
                sheet.heat(l0 * sheet.value("connector", "g_heat"), sheet.energy("connector_heat"), rise);
        return new BaseRates(
                        heat,
                        Passives.wear(sheet, "connector", l0),
                        damp(sheet, "connector", l0),
                        sheet.sensitivity("connector"))
                .withChemical(l0 * sheet.value("connector", "g_chem"));
    }

    /** l0 = 0.0005 x sqrt(layers) x joints / 2 x class x via; every term grows steeply on a very hot board. */
    static BaseRates pcb(Worksheet sheet) {
        double l0 = sheet.note(
                "l0",
                sheet.value("pcb", "scale")
                        * Math.sqrt(sheet.number(Key.LAYERS))
                        * sheet.number(Key.JOINTS)
                        / 2
                        * factor(sheet, Key.CLASS, 1, 10)
                        * factor(sheet, Key.VIA, 0.25, 2.5),
                "scale x sqrt(layers) x joints / 2 x class x via");
        double threshold = sheet.value("pcb", "hot_threshold_C");
        double slope = sheet.value("pcb", "hot_slope");
        return new BaseRates(
                board -> 0,
                Passives.wear(sheet, "pcb", l0),
                damp(sheet, "pcb", l0),
                l0 * sheet.value("pcb", "g_chem"),
                board -> Math.max(1, Math.exp(slope * (board - threshold))),
                sheet.sensitivity("pcb"),
                Multiplier.ONE);
    }

    private static double factor(Worksheet sheet, Key key, double least, double most) {
        Setting given = sheet.given(key);
        return given != null && given.isNumber()
                ? sheet.within(key, least, most)
                : option(sheet, "pcb", key.toString(), key);
    }

    private static double option(Worksheet sheet, String table, String prefix, Key key) {
        Setting answer = sheet.take(key);
        String word =
                Words.key(answer.text()).replaceFirst("^" + prefix + "-", "").replaceFirst("-?[uµμ]m$", "um");
        TableRow row = Questionnaires.option(sheet.tables(), table, prefix, Setting.word(word, answer.at()));
        return sheet.note(row.name(), row.number("value"), row.origin());
    }

    private static BaseRates.Damp damp(Worksheet sheet, String table, double l0) {
        sheet.disputes.add(Dispute.HUMIDITY_TEMPERATURE);
        return new BaseRates.Damp(l0 * sheet.value(table, "g_damp"), sheet.energy("board_damp"), true);
    }
}
