package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.DelimitedText;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import java.util.List;
import java.util.function.ToIntFunction;

/** Reads a table in any of its formats, which are told apart by content. */
public final class Sheets {
    private Sheets() {}

    /** {@code at} is where the file is named. {@code headerScore} picks the delimiter of a text: see {@link DelimitedText#read}. */
    public static List<Sheet> read(InputFile file, Location at, ToIntFunction<List<String>> headerScore) {
        if (file.isZip()) {
            return new WorkbookReader(file, at).sheets();
        }
        if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Refusal(at, file.name() + " is an old or encrypted Excel file (.xls); save it as .xlsx or CSV");
        }
        return List.of(new Sheet("", DelimitedText.read(file.name(), file.text(), headerScore)));
    }

    static boolean isWorkbook(InputFile file) {
        return file.isZip() || file.startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }
}
