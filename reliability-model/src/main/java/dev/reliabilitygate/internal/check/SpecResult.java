package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.fides.TableRow;
import dev.reliabilitygate.internal.input.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one spec file.
 *
 * @param overrides the FIDES table rows that the user replaced or added
 * @param drift what moved since the freeze; null if there is no lock
 * @param blockers why the design cannot be released; empty outside a release build
 */
public record SpecResult(
        String file,
        String name,
        String description,
        Verdict verdict,
        List<Diagnostic> diagnostics,
        List<UnitResult> units,
        List<PartsList.Line> parts,
        List<TableRow> overrides,
        @Nullable Drift drift,
        List<Diagnostic> blockers) {
    static SpecResult invalid(String file, List<Diagnostic> diagnostics) {
        return new SpecResult(
                file, "", "", Verdict.INVALID, diagnostics, List.of(), List.of(), List.of(), null, List.of());
    }

    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (UnitResult unit : units) {
            checks.addAll(unit.checks());
        }
        return checks;
    }

    /** The errors, and then the reasons against a release. */
    public List<Diagnostic> errors() {
        List<Diagnostic> errors = new ArrayList<>(diagnostics);
        errors.removeIf(diagnostic -> !diagnostic.error());
        errors.addAll(blockers);
        return errors;
    }

    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>(diagnostics);
        warnings.removeIf(Diagnostic::error);
        return warnings;
    }

    public String title() {
        return name.isEmpty() ? file : name + " (" + file + ")";
    }

    SpecResult with(Verdict other, List<Diagnostic> all) {
        return new SpecResult(file, name, description, other, all, units, parts, overrides, drift, blockers);
    }
}
