package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import java.util.List;

/** A file format for dose-depth curves. */
interface CurveFormat {
    /** In the order in which they are tried; the last takes any text. */
    List<CurveFormat> ALL =
            List.of(new SpenvisFormat(), new ShieldoseFormat(), new OmereFormat(), new PlainCurveFormat());

    boolean recognises(String text);

    /** At least one table. */
    List<CurveTable> read(InputFile file, String text, Diagnostics diagnostics);
}
