package dev.reliabilitygate.internal.input;

/** An error, which makes a spec invalid, or a warning, which does not. */
public record Diagnostic(boolean error, Location at, String message) {
    public String severity() {
        return error ? "error" : "warning";
    }

    @Override
    public String toString() {
        return at + ": " + message;
    }
}
