package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Text;

/** An error, which makes a spec invalid or bars its release, or a warning, which does neither. */
public record Notice(Severity severity, Place at, String message) {
    /** How much a notice weighs. */
    public enum Severity {
        ERROR,
        WARNING;

        @Override
        public String toString() {
            return Text.key(this);
        }
    }

    public static Notice error(Place at, String message) {
        return new Notice(Severity.ERROR, at, message);
    }

    public static Notice warning(Place at, String message) {
        return new Notice(Severity.WARNING, at, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return at + ": " + message;
    }
}
