package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Hazards;
import java.util.List;

/** A node of a decision diagram: R = R_item R(given it works) + F_item R(given it has failed). */
final class Conditioned extends Block {
    private Conditioned(List<Copies> itemUpDown) {
        super(itemUpDown);
    }

    static Block of(Block item, Block up, Block down) {
        if (up.equals(down)) {
            return up;
        }
        if (down.equals(Constant.DEAD)) {
            return Series.of(List.of(Copies.one(item), Copies.one(up)));
        }
        return new Conditioned(List.of(Copies.one(item), Copies.one(up), Copies.one(down)));
    }

    @Override
    double evaluate(double wait, double run) {
        double item = member(0).hazard(wait, run);
        double up = member(1).hazard(wait, run);
        double down = member(2).hazard(wait, run);
        double works = Math.exp(-item);
        double failed = Hazards.failure(item);
        return Hazards.of(
                works * Math.exp(-up) + failed * Math.exp(-down),
                works * Hazards.failure(up) + failed * Hazards.failure(down));
    }

    private Block member(int index) {
        return members.get(index).block();
    }

    @Override
    Block with(List<Copies> replaced) {
        return of(
                replaced.get(0).block(),
                replaced.get(1).block(),
                replaced.get(2).block());
    }

    @Override
    Traits describe() {
        double viaItem = member(0).traits().tailPower() + member(1).traits().tailPower();
        return Traits.of(members, 1)
                .withTail(Math.min(viaItem, member(2).traits().tailPower()));
    }
}
