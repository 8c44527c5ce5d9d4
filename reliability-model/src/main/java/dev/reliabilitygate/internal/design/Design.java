package dev.reliabilitygate.internal.design;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.InputFile;
import java.util.List;
import java.util.Map;

/**
 * A valid spec.
 *
 * @param units the spec's own units and the included ones that it uses, each after the units that it holds
 * @param order their names as they were written
 */
public record Design(
        InputFile file,
        String name,
        String description,
        Mission mission,
        Map<String, Unit> units,
        List<String> order,
        List<InputFile> includes) {
    public Unit unit(String unitName) {
        return requireNonNull(units.get(unitName), unitName);
    }
}
