package dev.reliabilitygate.internal.quantity;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Set;

/** A probability with its complement, since 1 - 0.999999999999 keeps only four digits in binary. */
public record Probability(double value, double complement) {
    public static Probability parse(String text, Location at) {
        Numeral numeral = Numeral.parse(text, at);
        BigDecimal value = numeral.number();
        if (Set.of("%", "percent", "%rh")
                .contains(numeral.unit().toLowerCase(Locale.ROOT).replace(" ", ""))) {
            value = value.movePointLeft(2);
        } else if (!numeral.unit().isEmpty()) {
            throw new Refusal(at, Words.quote(text) + " is not a share; write it as 99.9 % or 0.999");
        } else if (value.compareTo(BigDecimal.ONE) > 0) {
            throw new Refusal(at, Words.quote(text) + " is above 1; for a percentage write '" + text + " %'");
        }
        if (value.signum() < 0 || value.compareTo(BigDecimal.ONE) > 0) {
            throw new Refusal(at, Words.quote(text) + " must lie between 0 and 100 %");
        }
        return new Probability(
                value.doubleValue(), BigDecimal.ONE.subtract(value).doubleValue());
    }

    public static Probability ofHazard(double hazard) {
        return new Probability(Math.exp(-hazard), -Math.expm1(-hazard));
    }

    /** The cumulative hazard, -ln of the value. */
    public double hazard() {
        return complement < 0.5 ? -Math.log1p(-complement) : -Math.log(value);
    }

    /** As a percentage whose complement keeps {@code digits} significant digits, rounded by {@code mode}. */
    public String percent(int digits, RoundingMode mode) {
        BigDecimal lost = BigDecimal.valueOf(complement).round(new MathContext(digits, mode));
        if (lost.signum() > 0 && complement < 1e-13) {
            return "1 - " + Figures.plain(lost);
        }
        return BigDecimal.ONE
                        .subtract(lost)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + " %";
    }

    @Override
    public String toString() {
        return percent(12, RoundingMode.HALF_EVEN);
    }
}
