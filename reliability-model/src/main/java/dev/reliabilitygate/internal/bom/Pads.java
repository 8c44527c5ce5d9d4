package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Words;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How a part is connected.
 *
 * @param pins its pads, as far as a layout shows them; else 0
 * @param nets those that it touches, each once
 * @param positive the net on its positive pad; empty if the layout shows no polarity
 */
public record Pads(int pins, List<String> nets, String positive) {
    public static final Pads UNKNOWN = new Pads(0, List.of(), "");

    /** Its nets in words, as in {@code between '+12V' and 'GND'}. */
    public String between() {
        return "between " + nets.stream().map(Words::quote).collect(Collectors.joining(" and "));
    }
}
