package dev.reliabilitygate.internal.life.structures;

import dev.reliabilitygate.internal.life.numerics.Hazards;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;

/**
 * Several running members with identical cold spares. Each position is a renewal process of its own; the group lives while
 * their failures together do not outnumber the spares and every changeover was sound.
 */
final class ColdRenewal implements GroupLife {
    private final List<Copies> running;
    private final List<Succession> positions;
    private final int spares;
    private final Probability changeover;

    ColdRenewal(List<Copies> running, List<Block> spares, Probability changeover, double waited) {
        this.running = running;
        this.positions = running.stream()
                .map(copies -> new Succession(copies.block(), spares, new Probability(1, 0), waited))
                .toList();
        this.spares = spares.size();
        this.changeover = changeover;
    }

    @Override
    public double failure(double hours) {
        double[] total = new double[spares + 2];
        total[0] = 1;
        for (int i = 0; i < positions.size(); i++) {
            double[] power = failureCounts(positions.get(i), hours);
            for (long count = (long) running.get(i).count(); count > 0; count >>= 1) {
                if (count % 2 == 1) {
                    total = convolve(total, power);
                }
                power = convolve(power, power);
            }
        }
        double failed = total[spares + 1];
        for (int used = 1; used <= spares; used++) {
            failed += total[used] * Hazards.failure(used * changeover.hazard());
        }
        return failed;
    }

    @Override
    public double hazardWithoutSpares(double hours) {
        double sum = 0;
        for (int i = 0; i < positions.size(); i++) {
            sum += running.get(i).count() * positions.get(i).hazardWithoutSpares(hours);
        }
        return sum;
    }

    /** The probabilities of 0, 1, ... failures in one position; the last entry is for more than there are spares. */
    private double[] failureCounts(Succession position, double hours) {
        double[] counts = new double[spares + 2];
        double atLeast = 1;
        for (int n = 0; n <= spares; n++) {
            double more = Math.min(atLeast, position.usedUp(n, hours));
            counts[n] = atLeast - more;
            atLeast = more;
        }
        counts[spares + 1] = atLeast;
        return counts;
    }

    private double[] convolve(double[] a, double[] b) {
        double[] sum = new double[spares + 2];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                sum[Math.min(i + j, spares + 1)] += a[i] * b[j];
            }
        }
        return sum;
    }
}
