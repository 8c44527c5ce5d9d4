package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.quantity.Dimension;
import java.math.BigDecimal;
import java.util.List;

/** A file format for dose-depth curves. */
interface CurveFormat {
    /** In the order in which they are tried; the last takes any text. */
    List<CurveFormat> ALL =
            List.of(new SpenvisFormat(), new ShieldoseFormat(), new OmereFormat(), new PlainCurveFormat());

    boolean recognises(String text);

    /** At least one table. */
    List<CurveTable> read(InputFile file, String text, Diagnostics diagnostics);

    /** The refusal of a file that shows this sign of being cut off. */
    static Refusal cutOff(Location at, String sign) {
        return new Refusal(at, "the file is cut off or damaged (truncated): " + sign + "; save the whole file again");
    }

    /** What one of this unit is in the base unit of its dimension. */
    static double scale(Dimension dimension, String unit, Location at) {
        return dimension.convert(BigDecimal.ONE, unit, unit, at);
    }
}
