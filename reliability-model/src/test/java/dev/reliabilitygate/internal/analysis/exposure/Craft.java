package dev.reliabilitygate.internal.analysis.exposure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.analysis.lifetime.LifeModel;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.input.Diagnostic;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.spec.SpecReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Builds the dose model of the unit called {@code craft}, in a mission of 10 years. */
record Craft(Repository repository, String radiation) {
    /** The mission gives 10 krad. */
    Craft(Repository repository) {
        this(repository, "dose: 10 krad");
    }

    Craft withoutRadiation() {
        return new Craft(repository, "");
    }

    /** The curve gives 40 krad behind 2 mm and 10 krad behind 4 mm, and the mission names no shielding. */
    Craft underACurve() {
        repository.write("c.csv", "mm,krad\n2,40\n4,10\n");
        return new Craft(repository, "curve: c.csv, curve-duration: 10 y");
    }

    DoseModel model(String... units) {
        return modelOf(design(units));
    }

    List<DoseLine> lines(String... units) {
        Design design = design(units);
        return modelOf(design).items().stream()
                .map(item -> DoseMargin.of(item, design.mission()).line())
                .toList();
    }

    private Design design(String... units) {
        String mission = radiation.isEmpty() ? Bench.mission(25) : Bench.mission(25, "radiation: {" + radiation + "}");
        Path spec = repository.write("reliability.yaml", mission + "units:\n  " + String.join("\n  ", units) + "\n");
        Diagnostics diagnostics = new Diagnostics();
        Design design = SpecReader.read(spec, new Workspace(repository.folder(), repository.folder()), diagnostics);
        assertThat(diagnostics.sorted()).noneMatch(Diagnostic::error);
        return Objects.requireNonNull(design);
    }

    private static DoseModel modelOf(Design design) {
        return new DoseModel(design, new Inventory(design, design.unit("craft")), LifeModel.of(design));
    }
}
