package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Hazards;
import dev.reliabilitygate.internal.life.numerics.TabulatedDistribution;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayList;
import java.util.List;

/**
 * One running member and its spares, with any laws. G_i(t) is the probability that members 0 to i are used up by t with
 * every changeover sound. If spare i is called at s, W is its F on being called and F its F at t; with p for a changeover,
 *
 * <pre>G_i(t) = integral of (p F + (1 - p) W) dG_(i-1)(s)</pre>
 *
 * since a spare that died waiting is passed over. The group has failed by G_last, or by a changeover to a living spare.
 */
final class Succession implements GroupLife {
    private final Block first;
    private final List<Block> spares;
    private final Probability changeover;
    private final double waited;
    private final List<TabulatedDistribution> usedUp = new ArrayList<>();

    Succession(Block first, List<Block> spares, Probability changeover, double waited) {
        this.first = first;
        this.spares = spares;
        this.changeover = changeover;
        this.waited = waited;
        TabulatedDistribution last = new TabulatedDistribution(t -> Hazards.failure(first.hazard(waited, t)));
        usedUp.add(last);
        for (Block spare : spares) {
            TabulatedDistribution before = last;
            last = new TabulatedDistribution(t -> before.integrate(t, (s, run) -> {
                double spent = changeover.value() * failed(spare, s, run);
                return changeover.complement() == 0 ? spent : spent + changeover.complement() * failed(spare, s, 0);
            }));
            usedUp.add(last);
        }
    }

    /** G_i(t). */
    double usedUp(int member, double hours) {
        return usedUp.get(member).value(hours);
    }

    @Override
    public double failure(double hours) {
        int last = spares.size() - 1;
        double sum = usedUp.get(last)
                .integrate(
                        hours,
                        (s, run) -> changeover.complement() + changeover.value() * failed(spares.get(last), s, run));
        for (int i = 0; i < last && changeover.complement() > 0; i++) {
            Block spare = spares.get(i);
            sum += changeover.complement() * usedUp.get(i).integrate(hours, (s, run) -> 1 - failed(spare, s, 0));
        }
        return sum;
    }

    @Override
    public double hazardWithoutSpares(double hours) {
        return first.hazard(waited, hours);
    }

    private double failed(Block spare, double called, double run) {
        return Hazards.failure(spare.hazard(waited + called, run));
    }
}
