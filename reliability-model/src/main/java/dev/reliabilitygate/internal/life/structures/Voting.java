package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.BinomialTail;
import dev.reliabilitygate.internal.life.numerics.Hazards;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hot k-of-n: {@code need} of the members, which may differ, must work. */
final class Voting extends Block {
    final long need;
    private final long total;
    private final @Nullable BinomialTail alike;

    private Voting(long need, long total, List<Copies> members) {
        super(members);
        this.need = need;
        this.total = total;
        this.alike = members.size() == 1 ? new BinomialTail(total, need) : null;
    }

    static Block of(long wanted, List<Copies> members) {
        long need = wanted;
        long total = 0;
        List<Copies> kept = new ArrayList<>(members.size());
        for (Copies copies : members) {
            if (copies.block().equals(Constant.PERFECT)) {
                need -= (long) copies.count();
            } else if (!copies.block().equals(Constant.DEAD)) {
                kept.add(copies);
                total += (long) copies.count();
            }
        }
        if (need <= 0) {
            return Constant.PERFECT;
        }
        if (need > total) {
            return Constant.DEAD;
        }
        return need == total ? Series.of(kept) : new Voting(need, total, kept);
    }

    @Override
    double evaluate(double wait, double run) {
        if (alike != null) {
            return alike.hazard(members.get(0).block().hazard(wait, run));
        }
        // Count the working members up to `need`, or the failed ones up to the fatal one: whichever is fewer.
        boolean countWorking = need <= total - need;
        int cap = (int) (countWorking ? need : total - need + 1);
        double[] p = new double[cap + 1];
        p[0] = 1;
        for (Copies copies : members) {
            double hazard = copies.block().hazard(wait, run);
            double counted = countWorking ? Math.exp(-hazard) : Hazards.failure(hazard);
            double other = countWorking ? Hazards.failure(hazard) : Math.exp(-hazard);
            for (long copy = 0; copy < copies.count(); copy++) {
                p[cap] += p[cap - 1] * counted;
                for (int j = cap - 1; j > 0; j--) {
                    p[j] = p[j] * other + p[j - 1] * counted;
                }
                p[0] *= other;
            }
        }
        double below = 0;
        for (int j = 0; j < cap; j++) {
            below += p[j];
        }
        return countWorking ? Hazards.of(p[cap], below) : Hazards.of(below, p[cap]);
    }

    @Override
    Block with(List<Copies> replaced) {
        return of(need, replaced);
    }

    @Override
    Object parameters() {
        return need;
    }

    @Override
    Traits describe() {
        return Traits.of(members, (double) need);
    }
}
