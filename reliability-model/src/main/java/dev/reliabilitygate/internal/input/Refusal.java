package dev.reliabilitygate.internal.input;

/** Input that cannot be used, with its place and the way out. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Location at;
    private final String reason;

    public Refusal(Location at, String reason) {
        super(at + ": " + reason, null, false, false);
        this.at = at;
        this.reason = reason;
    }

    /** Gives up on a section whose errors have been recorded one by one. */
    public static Refusal alreadyReported(Location at) {
        return new Refusal(at, "");
    }

    boolean reported() {
        return reason.isEmpty();
    }

    public Location at() {
        return at;
    }

    public String reason() {
        return reason;
    }
}
