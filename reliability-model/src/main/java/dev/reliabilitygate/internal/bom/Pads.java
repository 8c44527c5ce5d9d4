package dev.reliabilitygate.internal.bom;

import java.util.List;

/**
 * How a part is connected.
 *
 * @param pins its pads, as far as a layout shows them; else 0
 * @param nets those that it touches, each once
 */
public record Pads(int pins, List<String> nets) {
    public static final Pads UNKNOWN = new Pads(0, List.of());
}
