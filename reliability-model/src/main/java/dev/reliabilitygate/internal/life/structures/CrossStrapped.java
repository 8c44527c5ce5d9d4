package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.AbsorbingChain;
import java.util.List;
import java.util.Set;

/** Standby groups that shared items tie together. Constant rates are solved exactly; anything else is bounded or refused. */
final class CrossStrapped extends Block {
    private static final double LAWS_PER_ANSWER = 100;

    private final AbsorbingChain chain;
    private final Traits traits;

    private CrossStrapped(AbsorbingChain chain, Traits whole) {
        super(List.of());
        this.chain = chain;
        this.traits =
                new Traits(whole.bound(), whole.tailPower(), 0, null, Set.of(), Effort.LAW).costing(LAWS_PER_ANSWER);
    }

    static Block solve(Block block) {
        AbsorbingChain chain = SharedChain.of(block);
        return chain != null ? new CrossStrapped(chain, block.traits()) : new AllRunning().bound(block);
    }

    /** It holds every standby group that it reaches, and so never waits itself. */
    @Override
    double evaluate(double wait, double run) {
        return AbsorbingChain.hazard(chain.advance(chain.start(), wait + run));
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
