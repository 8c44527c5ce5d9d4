package dev.reliabilitygate.internal.life.numerics;

import static java.util.Objects.requireNonNull;

/** A figure that cannot be had exactly or as a proven bound. The message gives the way out. */
public final class Unsolvable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unsolvable(String reason) {
        super(reason, null, false, false);
    }

    public static Unsolvable noConvergence() {
        return new Unsolvable(
                "the numerical integration did not converge, so there is no figure to trust; look for an extreme shape or sigma, or treat the spares as hot");
    }

    public String reason() {
        return requireNonNull(getMessage());
    }
}
