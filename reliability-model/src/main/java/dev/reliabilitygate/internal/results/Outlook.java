package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Rate;
import java.util.List;
import java.util.OptionalDouble;

/** {@code kindest} is the FIT if every assumption that has a kindest value turned out at it. */
public record Outlook(double kindest, List<AtHeat> byHeat) {
    /**
     * The unit with the board at one temperature in every powered phase.
     *
     * @param fit empty if a part would be above its rating
     * @param endurance the hours after which its first part would wear out
     */
    public record AtHeat(int celsius, OptionalDouble fit, OptionalDouble endurance) {
        public OptionalDouble mtbf() {
            return fit.isEmpty() ? fit : OptionalDouble.of(Rate.FIT_HOURS / fit.getAsDouble());
        }
    }
}
