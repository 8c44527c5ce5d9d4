package dev.reliabilitygate.internal.quantity;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.math.BigDecimal;

/** A dose in a time. The two stay apart, so that 1.5 krad/y over 10 y is 15 krad to the last bit. */
public record DoseRate(Dose dose, Time per) {
    public static DoseRate parse(String text, Location at) {
        Numeral numeral = Numeral.parse(text, at);
        String[] halves = numeral.unit().split("(?i)\\s*(/|\\bper\\b| в )\\s*", -1);
        if (halves.length != 2) {
            throw new Refusal(at, Words.quote(text) + " is not a dose rate; write a dose per time, such as 1.5 krad/y");
        }
        return new DoseRate(
                new Dose(Dimension.DOSE.convert(numeral.number(), halves[0], text, at)),
                new Time(Dimension.TIME.convert(BigDecimal.ONE, halves[1], text, at)));
    }

    public Dose over(Time duration) {
        return new Dose(Figures.decimal(dose.rad() * duration.hours() / per.hours()));
    }
}
