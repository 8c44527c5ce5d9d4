package dev.reliabilitygate;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The text of small specs and boards, for tests whose figures have a closed form. Write it to a {@link Repository}. */
public final class Bench {
    /** The hours of every mission here: 10 years. */
    public static final double MISSION_HOURS = 87_600;

    private Bench() {}

    /**
     * The head of a spec, to which a test adds its {@code units}: a mission with the board always powered, at one temperature.
     *
     * @param keys more keys of the mission, such as {@code "radiation: {dose: 10 krad}"}
     */
    public static String mission(int celsius, String... keys) {
        return mission(List.of(celsius), keys);
    }

    /** The same with a powered phase of equal length at each temperature. The phases are dry, and have no cycles or vibration. */
    public static String mission(List<Integer> celsius, String... keys) {
        StringJoiner mission = new StringJoiner(", ", "mission: {", "}\n").add("duration: 10 y, profile: bench");
        List.of(keys).forEach(mission::add);
        StringBuilder text = new StringBuilder(mission + "profiles:\n  bench:\n");
        for (int i = 0; i < celsius.size(); i++) {
            text.append(
                    "    - {phase: p%s, duration: 1 y, powered: true, temperature: %s C, humidity: 0 %%, application: 1}\n"
                            .formatted(i + 1, celsius.get(i)));
        }
        return text.toString();
    }

    /** A surface-mounted part with pad 1 on one net and pad 2 on another. No text may hold a quote. */
    public record TwoPads(String designator, String value, String footprint, String net1, String net2) {}

    /** A {@code .kicad_pcb} of two layers with these parts. As a BOM's file or layout, it also adds the printed board's FIT. */
    public static String kicadPcb(TwoPads... parts) {
        List<String> nets = new ArrayList<>(List.of(""));
        StringBuilder footprints = new StringBuilder();
        for (TwoPads part : parts) {
            footprints
                    .append("  (footprint \"%s\" (layer \"F.Cu\") (attr smd)\n".formatted(part.footprint()))
                    .append("    (property \"Reference\" \"%s\") (property \"Value\" \"%s\")\n"
                            .formatted(part.designator(), part.value()))
                    .append(pad(1, part.net1(), nets))
                    .append(pad(2, part.net2(), nets))
                    .append("  )\n");
        }
        StringBuilder text = new StringBuilder("(kicad_pcb (version 20240108) (generator \"pcbnew\")\n")
                .append("  (layers (0 \"F.Cu\" signal) (31 \"B.Cu\" signal))\n");
        for (int i = 0; i < nets.size(); i++) {
            text.append("  (net %s \"%s\")\n".formatted(i, nets.get(i)));
        }
        return text.append(footprints).append(")\n").toString();
    }

    /** Adds the net to {@code nets} if it is new: its place there is its number. */
    private static String pad(int number, String net, List<String> nets) {
        if (!nets.contains(net)) {
            nets.add(net);
        }
        return "    (pad \"%s\" smd rect (at %s 0) (size 1 1) (layers \"F.Cu\") (net %s \"%s\"))\n"
                .formatted(number, 2 * number, nets.indexOf(net), net);
    }
}
