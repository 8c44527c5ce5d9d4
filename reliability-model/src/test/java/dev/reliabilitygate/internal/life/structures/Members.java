package dev.reliabilitygate.internal.life.structures;

import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.internal.life.laws.Weibull;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;

/** Small blocks whose figures have closed forms. Rates are per hour. */
final class Members {
    static final Probability SURE = new Probability(1, 0);
    static final Percentage CLOSE = withinPercentage(1e-6);

    private Members() {}

    /** It does not fail while it waits. */
    static Block constant(double rate) {
        return constant(rate, 0);
    }

    static Block constant(double running, double waiting) {
        return Blocks.constant(new Rate(running * Rate.FIT_HOURS), new Rate(waiting * Rate.FIT_HOURS));
    }

    /** H = t^shape. With a shape of 1 it is a constant rate of 1 that the solvers do not know as one. */
    static Block weibull(double shape, double pace) {
        return Blocks.atPace(Blocks.part(new Weibull(shape, 1), "part"), pace);
    }

    static List<Copies> copies(Block block, double count) {
        return List.of(new Copies(block, count));
    }

    static List<Copies> each(Block... blocks) {
        return Stream.of(blocks).map(Copies::one).toList();
    }

    static double reliability(Block block, double hours) {
        return Math.exp(-Blocks.resolved(block).hazard(hours));
    }
}
