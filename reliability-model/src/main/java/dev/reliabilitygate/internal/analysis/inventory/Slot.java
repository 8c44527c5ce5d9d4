package dev.reliabilitygate.internal.analysis.inventory;

import org.jspecify.annotations.Nullable;

/** Where like parts stand in a design: their unit, and their group in its BOM or {@link PartGroup#OWN}. */
public record Slot(String unit, int group) {
    // Written out because the generated methods are slow to link, and every run needs these.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Slot other && unit.equals(other.unit) && group == other.group;
    }

    @Override
    public int hashCode() {
        return 31 * unit.hashCode() + group;
    }
}
