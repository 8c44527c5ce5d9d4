package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.laws.BurnedIn;
import dev.reliabilitygate.internal.life.laws.Delayed;
import dev.reliabilitygate.internal.life.laws.Law;
import dev.reliabilitygate.internal.life.laws.OnDemand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One law. While it waits it ages at its pace, and it keeps that age. */
final class Leaf extends Block {
    private final Law law;
    private final double pace;
    private final double speed;
    private final @Nullable String unpaced;

    Leaf(Law law, double pace, @Nullable String unpaced) {
        this(law, 1, pace, unpaced);
    }

    /** {@code speed} is its pace while it is in service, below 1 under a duty. */
    Leaf(Law law, double speed, double pace, @Nullable String unpaced) {
        super(List.of());
        this.speed = speed;
        this.law = law;
        this.pace = pace;
        this.unpaced = unpaced;
    }

    Leaf atPace(double given, boolean everywhere) {
        return !(law instanceof OnDemand) && (everywhere || unpaced != null) ? new Leaf(law, speed, given, null) : this;
    }

    boolean agesAsItRuns() {
        return speed == 1 && !(law instanceof OnDemand);
    }

    @Override
    double evaluate(double wait, double run) {
        return law.hazard(pace * wait + speed * run);
    }

    @Override
    public double rate(double hours) {
        return speed * law.rate(speed * hours);
    }

    @Override
    Block with(List<Copies> replaced) {
        return this;
    }

    /** All that decides its life, which its name does not. */
    Object shape() {
        return List.of(law, speed, pace, unpaced == null);
    }

    @Override
    Traits describe() {
        return Traits.ofPart(law.tailPower(), pace / speed, unpaced);
    }

    /** Without the corner of a delay, which the integrals cannot follow. */
    Leaf smoothed() {
        Law smooth = withoutCorner(law);
        return smooth.equals(law) ? this : new Leaf(smooth, speed, pace, unpaced);
    }

    private static Law withoutCorner(Law law) {
        if (law instanceof Delayed delayed) {
            return delayed.smoothed();
        }
        if (law instanceof BurnedIn burned && burned.law() instanceof Delayed delayed) {
            return new BurnedIn(delayed.smoothed(), burned.burnIn());
        }
        return law;
    }
}
