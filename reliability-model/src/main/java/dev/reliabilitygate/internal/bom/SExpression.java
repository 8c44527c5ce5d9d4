package dev.reliabilitygate.internal.bom;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A list in KiCad's file format: a name, some atoms, and further lists. */
record SExpression(int line, List<String> atoms, List<SExpression> children) {
    /** Atom 0 is the list's name. Empty if there is none. */
    String atom(int index) {
        return index < atoms.size() ? atoms.get(index) : "";
    }

    List<SExpression> all(String name) {
        List<SExpression> found = new ArrayList<>();
        for (SExpression child : children) {
            if (child.atom(0).equals(name)) {
                found.add(child);
            }
        }
        return found;
    }

    /** The lists that are reached by these names, one within the other. */
    List<SExpression> all(String name, String... inner) {
        List<SExpression> found = all(name);
        for (String next : inner) {
            found = found.stream().flatMap(list -> list.all(next).stream()).toList();
        }
        return found;
    }

    /** The first atom of the child with this name. */
    String value(String name) {
        for (SExpression child : children) {
            if (child.atom(0).equals(name)) {
                return child.atom(1);
            }
        }
        return "";
    }

    String property(String... names) {
        for (SExpression property : all("property")) {
            if (List.of(names).contains(property.atom(1))) {
                return property.atom(2);
            }
        }
        return "";
    }

    /** Empty if the atom is no number. */
    OptionalDouble number(int index) {
        return Numbers.parse(atom(index));
    }
}
