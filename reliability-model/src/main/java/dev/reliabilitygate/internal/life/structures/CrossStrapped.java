package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.AbsorbingChain;
import java.util.List;
import java.util.Set;

/** Standby groups that shared items tie together. Constant rates are solved exactly; anything else is bounded or refused. */
final class CrossStrapped extends Block {
    /** States that cost as much to find as one table of integrals to fill. */
    private static final double STATES_PER_TABLE = 12;

    private final AbsorbingChain chain;
    private final Traits traits;

    private CrossStrapped(AbsorbingChain chain, Traits whole) {
        super(List.of());
        this.chain = chain;
        this.traits = new Traits(whole.bound(), whole.tailPower(), 0, null, Set.of(), Effort.LAW)
                .costing(chain.states() / STATES_PER_TABLE);
    }

    static Block solve(Block block) {
        AbsorbingChain chain = SharedChain.of(block);
        return chain != null
                ? new CrossStrapped(chain, block.traits())
                : new Bound(
                        new AllRunning().bound(block),
                        SharedChain.isConstant(block) ? SharedChain.MOST_STATES / STATES_PER_TABLE : 0);
    }

    /** It holds every standby group that it reaches, and so never waits itself. */
    @Override
    double evaluate(double wait, double run) {
        return chain.hazardFromStart(wait + run);
    }

    @Override
    Block with(List<Copies> replaced) {
        return this;
    }

    @Override
    Traits describe() {
        return traits;
    }
}
