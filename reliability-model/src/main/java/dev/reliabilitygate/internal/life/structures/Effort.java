package dev.reliabilitygate.internal.life.structures;

/**
 * Roughly what a block costs, in evaluations of a law.
 *
 * @param once for one answer
 * @param afterWaiting the factor on that once the block has waited as a spare
 * @param perIntegral the sum of {@code once} over every table of integrals that it has to fill
 * @param nesting how many integrated standby groups lie one within another
 */
public record Effort(double once, double afterWaiting, double perIntegral, int nesting) {
    static final Effort LAW = new Effort(1, 1, 0, 0);
    static final Effort NONE = new Effort(0, 1, 0, 0);

    Effort plus(Effort other) {
        return new Effort(
                once + other.once,
                Math.max(afterWaiting, other.afterWaiting),
                perIntegral + other.perIntegral,
                Math.max(nesting, other.nesting));
    }

    Effort afterWaiting(double factor) {
        return new Effort(once, factor, perIntegral, nesting);
    }

    /** Of a group with these members that fills a table for each spare. */
    Effort integrated(int spares) {
        return new Effort(1, afterWaiting, perIntegral + once * spares, nesting + 1);
    }
}
