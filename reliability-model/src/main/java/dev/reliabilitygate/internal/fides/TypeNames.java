package dev.reliabilitygate.internal.fides;

import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import java.util.List;
import java.util.Map;

/** Tells the technology of a part from the name of its FIDES type. Users add types of their own, so a name is known by how it starts. */
public final class TypeNames {
    private record Name(Kind kind, String start, Technology technology) {}

    /** The first that fits counts. */
    private static final List<Name> NAMES = List.of(
            new Name(Kind.CAPACITOR, "ceramic", Technology.CERAMIC),
            new Name(Kind.CAPACITOR, "flex", Technology.CERAMIC),
            new Name(Kind.CAPACITOR, "tantalum-wet", Technology.WET_TANTALUM),
            new Name(Kind.CAPACITOR, "tantalum", Technology.TANTALUM),
            new Name(Kind.CAPACITOR, "film", Technology.FILM),
            new Name(Kind.CAPACITOR, "aluminium-solid", Technology.SOLID_ALUMINIUM),
            new Name(Kind.CAPACITOR, "alumin", Technology.LIQUID_ALUMINIUM),
            new Name(Kind.RESISTOR, "chip", Technology.CHIP_RESISTOR),
            new Name(Kind.RESISTOR, "precision-smd", Technology.CHIP_RESISTOR),
            new Name(Kind.RESISTOR, "precision-tht", Technology.LEADED_FILM),
            new Name(Kind.RESISTOR, "melf", Technology.MELF),
            new Name(Kind.RESISTOR, "network", Technology.RESISTOR_NETWORK),
            new Name(Kind.RESISTOR, "ww-power", Technology.POWER_WIREWOUND),
            new Name(Kind.RESISTOR, "ww", Technology.WIREWOUND),
            new Name(Kind.RESISTOR, "power-film", Technology.POWER_FILM),
            new Name(Kind.RESISTOR, "pot", Technology.POTENTIOMETER),
            new Name(Kind.RESISTOR, "rf-", Technology.RF_PASSIVE),
            new Name(Kind.DISCRETE, "signal-diode", Technology.SIGNAL_DIODE),
            new Name(Kind.DISCRETE, "rectifier", Technology.RECTIFIER),
            new Name(Kind.DISCRETE, "zener", Technology.ZENER),
            new Name(Kind.DISCRETE, "tvs", Technology.SUPPRESSOR),
            new Name(Kind.DISCRETE, "bjt", Technology.BIPOLAR),
            new Name(Kind.DISCRETE, "mos", Technology.MOSFET),
            new Name(Kind.DISCRETE, "jfet", Technology.JFET),
            new Name(Kind.DISCRETE, "igbt", Technology.IGBT),
            new Name(Kind.DISCRETE, "thyristor", Technology.THYRISTOR),
            new Name(Kind.IC, "analog-mixed", Technology.LINEAR_IC),
            new Name(Kind.IC, "asic-analog", Technology.MIXED_ASIC),
            new Name(Kind.IC, "asic-mos-digital", Technology.DIGITAL_IC),
            new Name(Kind.IC, "digital", Technology.DIGITAL_IC),
            new Name(Kind.IC, "fpga", Technology.DIGITAL_IC),
            new Name(Kind.IC, "processor", Technology.DIGITAL_IC),
            new Name(Kind.IC, "flash", Technology.DIGITAL_IC),
            new Name(Kind.IC, "sram", Technology.DIGITAL_IC),
            new Name(Kind.IC, "dram", Technology.DIGITAL_IC),
            new Name(Kind.CRYSTAL, "resonator", Technology.RESONATOR),
            new Name(Kind.CRYSTAL, "oscillator", Technology.OSCILLATOR));

    private TypeNames() {}

    /** The technology that these keys give a part of this kind. */
    public static Technology technologyOf(Kind kind, Map<Key, Setting> keys) {
        Setting type = keys.get(Key.TYPE);
        if (type == null) {
            return kind == Kind.CAPACITOR && keys.containsKey(Key.DIELECTRIC) ? Technology.CERAMIC : Technology.UNKNOWN;
        }
        String written = Words.key(type.text());
        for (Name name : NAMES) {
            if (name.kind() == kind.broad() && written.startsWith(name.start())) {
                return name.technology();
            }
        }
        return Technology.UNKNOWN;
    }
}
