package dev.reliabilitygate.internal.analysis.lifetime;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.life.structures.Block;

/** Builds the block of the unit {@code u} in a mission at 65 C. */
abstract class LifeBench extends InRepository {
    static final double HOURS = 10_000;

    Block block(String units) {
        Design design = repository.design(Bench.mission(65) + "units:\n" + units.indent(2));
        Unit unit = design.unit("u");
        return new WearOut(new Inventory(design, unit), LifeModel.of(design)).block();
    }

    static double reliability(Block block, double hours) {
        return Math.exp(-block.hazard(hours));
    }
}
