package dev.reliabilitygate.internal.analysis.lifetime;

import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.laws.PartInModulePair;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;

/** Builds the blocks of an {@code in-redundant-module}. */
final class PairModel {
    private final ModulePair pair;
    private final LifeModel life;

    PairModel(ModulePair pair, LifeModel life) {
        this.pair = pair;
        this.life = life;
    }

    void requirePartOfModule() {
        if (constant(pair.part()).rate(0) > constant(pair.module()).rate(0)) {
            throw new Refusal(
                    pair.at(),
                    "the module's rate must include the part's, but "
                            + Words.quote(pair.module().unit()) + " has the lower one");
        }
    }

    /** The life of the part. */
    Block part(String name) {
        if (isWornOut()) {
            return Blocks.DEAD;
        }
        requirePartOfModule();
        return untilWornOut(Blocks.part(
                new PartInModulePair(
                        constant(pair.part()).rate(0), constant(pair.module()).rate(0), waitingRate()),
                name));
    }

    Block modules() {
        if (isWornOut()) {
            return Blocks.DEAD;
        }
        List<Copies> both = List.of(new Copies(constant(pair.module()), 2));
        return untilWornOut(
                switch (pair.standby()) {
                    case HOT -> Blocks.hot(1, both);
                    case WARM -> {
                        LifeModel.requirePace(constant(pair.module()), pair.at());
                        yield Blocks.warm(1, both, new Probability(1, 0));
                    }
                    case COLD -> Blocks.cold(1, both, new Probability(1, 0));
                });
    }

    private boolean isWornOut() {
        return mention(pair.part()).equals(Blocks.DEAD)
                || mention(pair.module()).equals(Blocks.DEAD);
    }

    /** Both modules wear out at the same time. */
    private Block untilWornOut(Block block) {
        return Blocks.series(block, Blocks.expiryOf(mention(pair.part())), Blocks.expiryOf(mention(pair.module())));
    }

    private double waitingRate() {
        Block module = constant(pair.module());
        if (pair.standby() == StandbyMode.WARM) {
            LifeModel.requirePace(module, pair.at());
            return Blocks.waitingRate(module);
        }
        return pair.standby() == StandbyMode.HOT ? module.rate(0) : 0;
    }

    private Block mention(Use use) {
        return life.mention(use.unit());
    }

    private Block constant(Use use) {
        Block block = Blocks.withoutExpiry(mention(use));
        if (!Blocks.isConstant(block)) {
            throw new Refusal(
                    use.at(),
                    "in-redundant-module takes constant rates only, with nothing shared, and " + Words.quote(use.unit())
                            + " is not such; use 'redundant'");
        }
        return block;
    }
}
