package dev.reliabilitygate.internal.input;

/** An error, which makes a spec invalid, or a warning, which does not. */
public record Diagnostic(boolean error, Location at, String message) {
    public String severity() {
        return error ? "error" : "warning";
    }

    // Written out because the generated method is slow to link, and every run needs it.
    @Override
    public int hashCode() {
        return 31 * message.hashCode() + at.line();
    }

    @Override
    public String toString() {
        return at + ": " + message;
    }
}
