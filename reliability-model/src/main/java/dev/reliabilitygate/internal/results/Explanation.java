package dev.reliabilitygate.internal.results;

import java.util.List;

/** A figure, where it came from, and the figures that make it up. */
public record Explanation(String label, String value, String origin, List<Explanation> parts) {
    public static Explanation leaf(String label, String value, String origin) {
        return new Explanation(label, value, origin, List.of());
    }
}
