package dev.reliabilitygate.internal.analysis.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.spec.SpecReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test of the cut sets of the unit {@code top}, in a spec that has a few parts ready. */
abstract class OfASpec {
    private static final String PARTS = """
        p: {rate: 1 FIT}
        q: {rate: 1 FIT}
        r: {rate: 1 FIT}
        s: {rate: 1 FIT, shared: true}
        supply: {rate: 1 FIT, shared: true}
        fed: {parts: [p, supply]}
        """;

    protected Repository repository;

    @BeforeEach
    void createRepository(@TempDir Path folder) {
        repository = new Repository(folder);
    }

    abstract Map<List<String>, Double> search(Design design, CutFamily.Budget budget);

    /** Each set as its names with spaces between, and how many like it there are. */
    Map<String, Double> cuts(String... units) {
        return cuts(Packed.plenty(3), units);
    }

    Map<String, Double> cuts(CutFamily.Budget budget, String... units) {
        Path spec = repository.write(
                "reliability.yaml", Bench.mission(65) + "units:\n" + (PARTS + String.join("\n", units)).indent(2));
        Diagnostics diagnostics = new Diagnostics();
        Design design = SpecReader.read(spec, new Workspace(repository.folder(), repository.folder()), diagnostics);
        assertThat(design).as(Repository.lines(diagnostics.sorted())).isNotNull();
        Map<String, Double> cuts = new HashMap<>();
        search(design, budget).forEach((names, ways) -> cuts.put(String.join(" ", names), ways));
        return cuts;
    }
}
