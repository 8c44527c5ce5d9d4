package dev.reliabilitygate.internal.life.laws;

import dev.reliabilitygate.internal.life.numerics.AbsorbingChain;
import dev.reliabilitygate.internal.life.numerics.Hazards;
import java.util.List;

/**
 * The life of a part inside a 1+1 pair of modules: Dolgopolov, Zayko and Mikhaylov, equations 8 and 9. They are the
 * solution of a three-state chain, which is solved here because the printed forms cancel at small times.
 */
public final class PartInModulePair implements Law {
    private static final int SPARE_RUNS = 1;
    private static final int SPARE_LOST = 2;

    private final double part;
    private final double module;
    private final AbsorbingChain chain;

    /** Rates per hour: of the part, of the running module (the part included) and of the waiting one. */
    public PartInModulePair(double part, double module, double waiting) {
        Hazards.require(part >= 0 && part <= module && waiting >= 0, "the module's rate must include the part's");
        this.part = part;
        this.module = module;
        this.chain = new AbsorbingChain(
                3,
                List.of(
                        new AbsorbingChain.Step(0, SPARE_RUNS, module),
                        new AbsorbingChain.Step(0, SPARE_LOST, waiting),
                        new AbsorbingChain.Step(SPARE_RUNS, AbsorbingChain.FAILED, part),
                        new AbsorbingChain.Step(SPARE_LOST, AbsorbingChain.FAILED, module)),
                2);
    }

    @Override
    public double hazard(double hours) {
        return AbsorbingChain.hazard(chain.advance(chain.start(), hours));
    }

    @Override
    public double rate(double hours) {
        double[] p = chain.advance(chain.start(), hours);
        double alive = p[0] + p[SPARE_RUNS] + p[SPARE_LOST];
        return alive == 0 ? part : (part * p[SPARE_RUNS] + module * p[SPARE_LOST]) / alive;
    }

    @Override
    public double tailPower() {
        return part == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
}
