package dev.reliabilitygate.internal.quantity;

/** An absorbed dose. */
public record Dose(double rad) {
    @Override
    public String toString() {
        return rad >= 1000 ? Figures.of(rad / 1000) + " krad" : Figures.of(rad) + " rad";
    }

    /** As a spec reads it back. */
    public String plain() {
        return rad >= 1000 ? Figures.plain(Figures.decimal(rad / 1000)) + " krad" : Figures.plain(rad) + " rad";
    }
}
