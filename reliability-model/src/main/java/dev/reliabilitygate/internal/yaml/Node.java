package dev.reliabilitygate.internal.yaml;

import dev.reliabilitygate.internal.input.Location;
import java.util.List;

/** A YAML value with its place. Scalars stay text, so that NO, 010 and 8E1 mean what the field wants them to. */
public sealed interface Node {
    Location at();

    /** The items of a list; anything else is a list of one. */
    default List<Node> items() {
        return List.of(this);
    }

    record Scalar(String text, Location at) implements Node {}

    record Sequence(List<Node> items, Location at) implements Node {}

    record Mapping(List<Entry> entries, Location at) implements Node {}

    record Entry(Scalar key, Node value) {}
}
