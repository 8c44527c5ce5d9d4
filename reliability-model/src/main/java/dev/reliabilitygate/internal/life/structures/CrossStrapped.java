package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.AbsorbingChain;
import java.util.List;
import java.util.Set;

/** Standby groups that shared items tie together. Constant rates are solved exactly or in the worst order; anything else is bounded. */
final class CrossStrapped extends Block {
    /** States that cost as much to find as one table of integrals to fill. */
    static final double STATES_PER_TABLE = 12;

    private final AbsorbingChain chain;
    private final Traits traits;

    private CrossStrapped(AbsorbingChain chain, Traits whole) {
        super(List.of());
        this.chain = chain;
        // A spare that never fails makes a life endless only for the group that gets it.
        boolean endless = whole.tailPower() == 0 && chain.mayLastForever();
        this.traits = new Traits(whole.bound(), endless ? 0 : Double.POSITIVE_INFINITY, 0, null, Set.of(), Effort.LAW)
                .costing(chain.states() / STATES_PER_TABLE);
    }

    static Block solve(Block block) {
        SharedChain states = new SharedChain(block);
        AbsorbingChain chain = states.enumerate();
        if (chain == null) {
            double inVain = states.hasConstantRates() ? SharedChain.MOST_STATES / STATES_PER_TABLE : 0;
            return new Bound(new AllRunning(block).bound(), inVain);
        }
        if (states.chanceLeadsToChoice) {
            return chain.isTooStiffToChoose()
                    ? new Bound(new AllRunning(block).bound(), chain.states() / STATES_PER_TABLE)
                    : Worn.choosingAtAnyTime(chain, states.wear.jumps(), block.traits());
        }
        return block.traits().hasExpiry()
                ? Worn.of(chain, states.wear.jumps(), block.traits())
                : new CrossStrapped(chain, block.traits());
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
