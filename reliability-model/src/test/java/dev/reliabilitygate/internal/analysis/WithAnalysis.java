package dev.reliabilitygate.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.input.Diagnostic;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.spec.SpecReader;
import java.nio.file.Path;
import java.util.List;

/** A test that reads a few units, and looks at the one called {@code u} without judging it. */
public abstract class WithAnalysis extends InRepository {
    protected static final String NO_MISSION = "";

    /** Ten years at 65 C, in which an endurance of 2000 h at 85 C lasts 8000 h. */
    protected static final String TEN_YEARS = Bench.mission(65);

    protected static final String TEN_KRAD = Bench.mission(65, "radiation: {dose: 10 krad}");

    /** Each unit is one line of YAML, such as {@code u: {rate: 1 FIT}}. */
    protected static String spec(String mission, String... units) {
        return mission + "units:\n  " + String.join("\n  ", units) + "\n";
    }

    protected UnitAnalysis analysis(String mission, String... units) {
        Path file = repository.write("reliability.yaml", spec(mission, units));
        Diagnostics diagnostics = new Diagnostics();
        Design design = SpecReader.read(file, new Workspace(repository.folder(), repository.folder()), diagnostics);
        assertThat(diagnostics.sorted()).noneMatch(Diagnostic::error);
        return new UnitAnalysis(design, design.unit("u"), LifeModel.of(design));
    }

    /** Writes {@code b.csv}. A row has a designator, a value, a footprint, a part number and a description, as far as they are given. */
    protected void bom(String... rows) {
        repository.write("b.csv", "Ref,Value,Footprint,MPN,Description\n" + String.join("\n", rows) + "\n");
    }

    /** The key {@code bom} for that file, with these rules. */
    protected static String bomWith(String... rules) {
        return "bom: {file: b.csv, rules: [" + String.join(", ", rules) + "]}";
    }

    protected static String rule(String designator, String keys) {
        return "{match: {designator: '" + designator + "'}, " + keys + "}";
    }

    protected static List<String> messages(Diagnostics diagnostics) {
        return diagnostics.sorted().stream().map(Diagnostic::message).toList();
    }
}
