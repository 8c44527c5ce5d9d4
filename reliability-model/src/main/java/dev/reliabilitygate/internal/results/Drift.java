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
        /** A figure moved although no input did. */
        RATED_DIFFERENTLY,
        REQUIREMENT_LOOSENED,
        REQUIREMENT_TIGHTENED,
        REQUIREMENT_ADDED,
        REQUIREMENT_REMOVED
    }

    /** {@code before} and {@code after} are empty where there is nothing to show. */
    public record Move(Kind kind, String subject, String before, String after) {
        public boolean isOfAnInput() {
            return kind == Kind.INPUT_CHANGED || kind == Kind.INPUT_ADDED || kind == Kind.INPUT_REMOVED;
        }

        /** The kind as results.json has it. */
        public String key() {
            return Text.key(kind == Kind.RATED_DIFFERENTLY ? Kind.RESULT_CHANGED : kind);
        }

        public String what() {
            return kind == Kind.RATED_DIFFERENTLY
                    ? "result changed although no input did, because this plugin recognises or rates the same parts differently"
                    : key().replace('-', ' ');
        }

        @Override
        public String toString() {
            return what() + ": " + subject + (before.isEmpty() ? "" : ", was " + before)
                    + (after.isEmpty() ? "" : ", now " + after);
        }
    }
}
