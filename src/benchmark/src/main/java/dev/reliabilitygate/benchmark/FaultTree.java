package dev.reliabilitygate.benchmark;

import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A generated fault tree like those of plant studies: trains of equipment in layers, each of which draws on basic events of its own and on
 * support systems from the layers below. Every event has a probability of 1 %.
 */
record FaultTree(List<Gate> gates, int events) {
    /** It fails once {@code fatal} inputs have. An input below 0 is the event -1 - input, and any other an earlier gate. */
    record Gate(int fatal, List<Integer> inputs) {}

    private static final int COMMON_EVENTS = 10;

    static FaultTree generate(long seed) {
        Random random = new Random(seed);
        List<Gate> gates = new ArrayList<>();
        int events = COMMON_EVENTS;
        int below = 0;
        for (int width : new int[] {24, 20, 16, 12, 9, 6}) {
            int first = gates.size();
            for (int i = 0; i < width; i++) {
                Set<Integer> inputs = new LinkedHashSet<>();
                for (int own = 1 + random.nextInt(3); own > 0; own--) {
                    inputs.add(-1 - events++);
                }
                inputs.add(-1 - random.nextInt(COMMON_EVENTS));
                for (int support = first == 0 ? 0 : 2; support > 0; support--) {
                    inputs.add(below + (i * (first - below) / width + random.nextInt(6)) % (first - below));
                }
                int kind = random.nextInt(10);
                gates.add(new Gate(
                        kind < 5 ? 1 : kind < 9 ? Math.min(2, inputs.size()) : inputs.size(), List.copyOf(inputs)));
            }
            below = first;
        }
        gates.add(new Gate(3, IntStream.range(below, gates.size()).boxed().toList()));
        return new FaultTree(gates, events);
    }

    /** The probability of the top event, by the engine. */
    double probability() {
        List<Block> parts = IntStream.range(0, events)
                .mapToObj(i -> Blocks.shared("e" + i, Blocks.constant(new Rate(-1e9 * Math.log(0.99)), new Rate(0))))
                .toList();
        List<Block> blocks = new ArrayList<>();
        for (Gate gate : gates) {
            List<Copies> inputs = gate.inputs().stream()
                    .map(input -> Copies.one(input < 0 ? parts.get(-1 - input) : blocks.get(input)))
                    .toList();
            blocks.add(Blocks.shared("g" + blocks.size(), Blocks.hot(inputs.size() - gate.fatal() + 1L, inputs)));
        }
        return -Math.expm1(-Blocks.resolved(blocks.get(blocks.size() - 1)).hazard(1));
    }

    /** In the Open-PSA format, with only what the top event reaches. */
    String xml() {
        StringBuilder xml = new StringBuilder("<opsa-mef><define-fault-tree name='design'>\n");
        SortedSet<Integer> reached = new TreeSet<>(Set.of(gates.size() - 1));
        for (int i = gates.size() - 1; i >= 0; i--) {
            Gate gate = gates.get(i);
            if (reached.contains(i)) {
                reached.addAll(gate.inputs());
                String kind =
                        gate.fatal() == 1 ? "or" : gate.fatal() == gate.inputs().size() ? "and" : "atleast";
                xml.append("<define-gate name='g" + i + "'><" + kind
                        + (kind.equals("atleast") ? " min='" + gate.fatal() + "'>" : ">"));
                gate.inputs()
                        .forEach(input -> xml.append(
                                input < 0
                                        ? "<basic-event name='e" + (-1 - input) + "'/>"
                                        : "<gate name='g" + input + "'/>"));
                xml.append("</" + kind + "></define-gate>\n");
            }
        }
        reached.headSet(0)
                .forEach(input -> xml.append("<define-basic-event name='e" + (-1 - input)
                        + "'><float value='0.01'/></define-basic-event>\n"));
        return xml.append("</define-fault-tree></opsa-mef>\n").toString();
    }
}
