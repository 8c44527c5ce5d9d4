package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One limit on a unit. There is a record for each {@link Metric}, which also says whether the limit is a ceiling. */
public sealed interface Requirement {
    /** The gamma of a life that states none, and of the minimum operating time. */
    Probability USUAL_GAMMA = new Probability(0.999, 0.001);

    Metric kind();

    /** In hours, in FIT, or a plain ratio. */
    double limit();

    Location at();

    /** The kind with what qualifies it. */
    default String title() {
        return kind().toString();
    }

    /** The figure that qualifies it, as the lock records it; 0 if there is none. */
    default double condition() {
        return 0;
    }

    /** When a requirement on life is put to the test; empty for the other kinds. */
    default Optional<Time> testedAt() {
        return Optional.empty();
    }

    /** The rates by which it counts FIT. */
    default Basis basis() {
        return Basis.NOMINAL;
    }

    /** A least time, which is tested when that time is up. */
    sealed interface OfHours extends Requirement {
        @Override
        default Optional<Time> testedAt() {
            return Optional.of(new Time(limit()));
        }
    }

    /** The time that the share {@code gamma} of all units must survive. */
    record Life(double limit, Probability gamma, Location at) implements OfHours {
        @Override
        public Metric kind() {
            return Metric.LIFE;
        }

        @Override
        public String title() {
            return "life at " + gamma;
        }

        @Override
        public double condition() {
            return gamma.value();
        }
    }

    record Mttf(double limit, Location at) implements OfHours {
        @Override
        public Metric kind() {
            return Metric.MTTF;
        }
    }

    /** {@code maxRate} is the dose hazard that ends the operating time. */
    record MinOperatingTime(double limit, @Nullable Rate maxRate, Location at) implements OfHours {
        @Override
        public Metric kind() {
            return Metric.MIN_OPERATING_TIME;
        }

        @Override
        public String title() {
            return maxRate == null ? kind().toString() : kind() + " to " + maxRate;
        }

        @Override
        public double condition() {
            return maxRate == null ? 0 : maxRate.fit();
        }
    }

    /** The least chance of working at a time. */
    record Reliability(Probability least, Time time, Location at) implements Requirement {
        @Override
        public Metric kind() {
            return Metric.RELIABILITY;
        }

        @Override
        public double limit() {
            return least.value();
        }

        @Override
        public String title() {
            return "reliability at " + Figures.exact(time.hours()) + " h";
        }

        @Override
        public double condition() {
            return time.hours();
        }

        @Override
        public Optional<Time> testedAt() {
            return Optional.of(time);
        }
    }

    record Fit(double limit, Basis basis, Location at) implements Requirement {
        @Override
        public Metric kind() {
            return Metric.FIT;
        }

        @Override
        public String title() {
            return basis == Basis.WORST_CASE ? "fit, worst case" : "fit";
        }

        @Override
        public double condition() {
            return basis == Basis.WORST_CASE ? 1 : 0;
        }
    }

    record Mtbf(double limit, Location at) implements Requirement {
        @Override
        public Metric kind() {
            return Metric.MTBF;
        }
    }

    record LeastDoseMargin(double limit, Location at) implements Requirement {
        @Override
        public Metric kind() {
            return Metric.DOSE_MARGIN;
        }
    }

    /** No part may be over one of these limits. */
    record Derated(Derating derating, Location at) implements Requirement {
        @Override
        public Metric kind() {
            return Metric.DERATING;
        }

        @Override
        public double limit() {
            return 0;
        }

        @Override
        public String title() {
            if (derating.standard() == null) {
                return "derating";
            }
            return "derating to " + derating.standard() + (derating.own().isEmpty() ? "" : ", tailored");
        }
    }
}
