package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.quantity.Time;
import java.nio.file.Path;
import java.util.List;

/** The text of a curve's file, which a test reads without touching the disk. */
record CurveText(String text) {
    static final Location IN_THE_SPEC = new Location("reliability.yaml", 3, 0);
    static final Time YEAR = new Time(8760);

    static CurveText fixture(String name) {
        return new CurveText(Repository.fixture(name));
    }

    CurveText with(String from, String to) {
        assertThat(text).contains(from);
        return new CurveText(text.replace(from, to));
    }

    InputFile file() {
        return new Workspace(Path.of(""), Path.of("")).draft(Path.of("curve"), text);
    }

    List<CurveTable> tables(CurveFormat format) {
        return format.read(file(), text, new Diagnostics());
    }

    /** The only table. */
    CurveTable table(CurveFormat format) {
        List<CurveTable> tables = tables(format);
        assertThat(tables).hasSize(1);
        return tables.get(0);
    }

    /** A line for each, which begins with its place. */
    String warnings(CurveFormat format) {
        Diagnostics diagnostics = new Diagnostics();
        format.read(file(), text, diagnostics);
        return Repository.lines(diagnostics.sorted());
    }

    /** The message, which begins with its place. */
    String refusal(CurveFormat format) {
        return assertThrows(Refusal.class, () -> tables(format)).getMessage();
    }
}
