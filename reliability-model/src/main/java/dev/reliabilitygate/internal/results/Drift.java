package dev.reliabilitygate.internal.results;

import dev.reliabilitygate.internal.quantity.Text;
import java.util.List;

/** What moved since a spec was frozen, by the plugin of {@code frozenBy}. */
public record Drift(String frozenBy, List<Move> moves) {

    /** How something moved. */
    public enum Kind {
        INPUT_CHANGED,
        INPUT_ADDED,
        INPUT_REMOVED,
        RESULT_CHANGED,
        REQUIREMENT_LOOSENED,
        REQUIREMENT_TIGHTENED,
        REQUIREMENT_ADDED,
        REQUIREMENT_REMOVED
    }

    /** {@code before} and {@code after} are empty where there is nothing to show. */
    public record Move(Kind kind, String subject, String before, String after) {
        public String what() {
            return Text.key(kind).replace('-', ' ');
        }

        @Override
        public String toString() {
            return what() + ": " + subject + (before.isEmpty() ? "" : ", was " + before)
                    + (after.isEmpty() ? "" : ", now " + after);
        }
    }
}
