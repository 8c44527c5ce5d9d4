package dev.reliabilitygate.internal.life;

import dev.reliabilitygate.internal.life.laws.Accumulation;
import dev.reliabilitygate.internal.life.laws.Alpha;
import dev.reliabilitygate.internal.life.laws.BurnedIn;
import dev.reliabilitygate.internal.life.laws.Exponential;
import dev.reliabilitygate.internal.life.laws.Lognormal;
import dev.reliabilitygate.internal.life.laws.PartInModulePair;
import dev.reliabilitygate.internal.life.laws.TruncatedNormal;
import dev.reliabilitygate.internal.life.laws.Weibull;
import dev.reliabilitygate.internal.quantity.Rate;
import org.junit.jupiter.api.Nested;

class LawsTest {
    @Nested
    class ConstantRate extends LawContract {
        ConstantRate() {
            super("exponential", new Exponential(new Rate(300)), () -> new Exponential(new Rate(Double.NaN)).hazard(1));
        }
    }

    @Nested
    class EarlyWeibull extends LawContract {
        EarlyWeibull() {
            super("weibull-early", new Weibull(0.5, 1e8), () -> new Weibull(0, 1).hazard(1));
        }
    }

    @Nested
    class WearingWeibull extends LawContract {
        WearingWeibull() {
            super("weibull-wear", new Weibull(3.5, 1e5), () -> new Weibull(1, Double.POSITIVE_INFINITY).hazard(1));
        }
    }

    @Nested
    class Logarithmic extends LawContract {
        Logarithmic() {
            super("lognormal", new Lognormal(350_000, 0.5), () -> new Lognormal(1, -1).hazard(1));
        }
    }

    @Nested
    class NormalCutAtZero extends LawContract {
        NormalCutAtZero() {
            super(
                    "normal",
                    TruncatedNormal.atZero(1e10, 0.5869e10),
                    () -> TruncatedNormal.atZero(1, 0).hazard(1));
        }
    }

    @Nested
    class NormalCutAtBothEnds extends LawContract {
        NormalCutAtBothEnds() {
            super(
                    "clipped",
                    new TruncatedNormal(30_000, 6000, 10_000, 45_000),
                    () -> new TruncatedNormal(1, 1, 3, 2).hazard(1));
        }
    }

    @Nested
    class Drift extends LawContract {
        Drift() {
            super("alpha", new Alpha(2.5, 438_000), () -> new Alpha(Double.NaN, 1).hazard(1));
        }
    }

    @Nested
    class Damage extends LawContract {
        Damage() {
            super("accumulation", new Accumulation(5, 1e-5), () -> new Accumulation(0, 1).hazard(1));
        }
    }

    @Nested
    class AfterBurnIn extends LawContract {
        AfterBurnIn() {
            super(
                    "burned-in",
                    new BurnedIn(new Weibull(0.5, 1e8), 168),
                    () -> new BurnedIn(new Weibull(9, 1), 100).hazard(1));
        }
    }

    @Nested
    class InModule extends LawContract {
        InModule() {
            super(
                    "module-pair",
                    new PartInModulePair(30.34e-9, 452.2e-9, 16e-9),
                    () -> new PartInModulePair(2, 1, 0).hazard(1));
        }
    }
}
