package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Words;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a part is connected.
 *
 * @param pins its pads, as far as a layout shows them; else 0
 * @param nets those that it touches, each once
 * @param positive the net on its positive pad; empty if the layout shows no polarity
 * @param drawn what the layout calls the part; null unless the BOM words it otherwise
 */
public record Pads(
        int pins,
        List<String> nets,
        String positive,
        @Nullable Drawn drawn) {
    public static final Pads UNKNOWN = new Pads(0, List.of(), "", null);

    public record Drawn(String value, String footprint) {}

    /** Its nets in words, as in {@code between '+12V' and 'GND'}. */
    public String between() {
        return "between " + nets.stream().map(Words::quote).collect(Collectors.joining(" and "));
    }
}
