package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.InputFile;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link Layout} while a design file is read. */
final class Wiring {
    private static final Pattern NO_CONTACT = Pattern.compile("(?i)|MP\\d*|SH\\d*|SHIELD\\d*|MH\\d*|MNT\\d*");

    private final InputFile file;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private int joints;
    private double finest = Double.POSITIVE_INFINITY;
    private Layout.Via via = Layout.Via.THROUGH;

    private static final class Part {
        final Set<String> pins = new HashSet<>();
        final Set<String> nets = new LinkedHashSet<>();
        String value = "";
        String footprint = "";
        String sheet = "";
        boolean listed = true;
        String onPlus = "";
        String onMinus = "";
        String onFirst = "";

        /** Polarity shows in pads named + and -, and in KiCad's CP_ footprints, whose pad 1 is positive. */
        String positiveNet() {
            if (!onPlus.isEmpty() || nets.size() != 2) {
                return onPlus;
            }
            if (!onMinus.isEmpty()) {
                return nets.stream()
                        .filter(net -> !net.equals(onMinus))
                        .findFirst()
                        .orElseThrow();
            }
            return footprint.startsWith("CP_", footprint.indexOf(':') + 1) ? onFirst : "";
        }
    }

    Wiring(InputFile file) {
        this.file = file;
    }

    private Part named(String designator) {
        BomFile.requireRoom(parts.size(), file.at(0));
        return parts.computeIfAbsent(designator.toUpperCase(Locale.ROOT), name -> new Part());
    }

    void part(Symbol symbol, String footprint) {
        Part part = named(symbol.designator);
        part.sheet = symbol.sheet;
        part.value = symbol.value();
        part.footprint = footprint;
        part.listed = !symbol.excluded && !symbol.dnp;
    }

    /** A solder joint. Pads of one name are one pin, and a mounting pad is none. */
    void pad(String designator, String name) {
        joints++;
        if (!NO_CONTACT.matcher(name).matches()) {
            named(designator).pins.add(name);
        }
    }

    void connect(String designator, String pad, String net) {
        Part part = named(designator);
        if (!net.isEmpty() && !net.startsWith("unconnected-")) {
            part.nets.add(net);
            switch (pad) {
                case "+" -> part.onPlus = net;
                case "-" -> part.onMinus = net;
                case "1" -> part.onFirst = net;
                default -> {}
            }
        }
    }

    void track(OptionalDouble millimetres) {
        if (millimetres.orElse(0) > 0) {
            finest = Math.min(finest, millimetres.getAsDouble());
        }
    }

    /** The costliest kind stands for the board. */
    void via(Layout.Via kind) {
        if (kind.compareTo(via) > 0) {
            via = kind;
        }
    }

    Layout netlist() {
        return layout(Integer.MAX_VALUE, null);
    }

    Layout board(int layers, int longestName) {
        return layout(
                longestName,
                new Layout.Printed(
                        layers > 0 ? OptionalInt.of(layers) : OptionalInt.empty(),
                        Math.max(1, joints),
                        Double.isFinite(finest) ? OptionalDouble.of(finest) : OptionalDouble.empty(),
                        // A board that is not routed yet shows nothing of its vias.
                        Double.isFinite(finest) || longestName < Integer.MAX_VALUE
                                ? Optional.of(via)
                                : Optional.empty()));
    }

    private Layout layout(int longestName, Layout.@Nullable Printed board) {
        Map<String, Layout.Placed> placed = new LinkedHashMap<>();
        parts.forEach((name, part) -> placed.put(
                name,
                new Layout.Placed(
                        part.value,
                        part.footprint,
                        part.sheet,
                        new Pads(part.pins.size(), List.copyOf(part.nets), part.positiveNet(), null),
                        part.listed && (board == null || part.pins.size() > 1 || !part.nets.isEmpty()))));
        return new Layout(file.name(), placed, longestName, board);
    }
}
