package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.laws.Law;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One law. While it waits it ages at its pace, and it keeps that age. */
final class Leaf extends Block {
    private final Law law;
    private final double pace;
    private final @Nullable String unpaced;

    Leaf(Law law, double pace, @Nullable String unpaced) {
        super(List.of());
        this.law = law;
        this.pace = pace;
        this.unpaced = unpaced;
    }

    Leaf atPace(double given, boolean everywhere) {
        return everywhere || unpaced != null ? new Leaf(law, given, null) : this;
    }

    @Override
    double evaluate(double wait, double run) {
        return law.hazard(pace * wait + run);
    }

    @Override
    public double rate(double hours) {
        return law.rate(hours);
    }

    @Override
    Block with(List<Copies> replaced) {
        return this;
    }

    @Override
    Traits describe() {
        return Traits.ofPart(law.tailPower(), pace, unpaced);
    }
}
