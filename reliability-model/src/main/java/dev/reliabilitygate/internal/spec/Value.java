package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.dose.Shielding;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Dimension;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.Numeral;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A node that is converted on demand. Each conversion refuses what does not fit, at the node's place. */
record Value(String name, Node node, Diagnostics diagnostics) {
    private static final Pattern POINT_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.000(?:\\s?\\pL.*)?");

    Location at() {
        return node.at();
    }

    boolean isMapping() {
        return node instanceof Node.Mapping;
    }

    /** Whether nothing is written after the key. */
    boolean isBlank() {
        return node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }

    Refusal refusal(String reason) {
        return new Refusal(at(), reason);
    }

    String text() {
        if (!(node instanceof Node.Scalar scalar)) {
            throw refusal("'" + name + "' takes a single value, not a " + (isMapping() ? "mapping" : "list"));
        }
        if (scalar.text().isEmpty()) {
            throw refusal("'" + name + "' has no value; give one, or remove the key");
        }
        return scalar.text();
    }

    /** Free text, which may be empty. */
    String prose() {
        return node instanceof Node.Scalar scalar ? scalar.text() : text();
    }

    /** The items of a list; anything else is a list of one. */
    List<Value> items() {
        List<Value> items = new ArrayList<>();
        for (Node item : node.items()) {
            items.add(new Value(name, item, diagnostics));
        }
        return items;
    }

    /** Converts each item, and reports all that are wrong. */
    <T> List<T> each(Function<Value, T> convert) {
        List<T> converted = new ArrayList<>();
        List<Value> items = items();
        for (Value item : items) {
            try {
                converted.add(convert.apply(item));
            } catch (Refusal refusal) {
                diagnostics.record(refusal);
            }
        }
        if (converted.size() < items.size()) {
            throw Refusal.alreadyReported(at());
        }
        return converted;
    }

    /** The entries of a mapping whose keys are the user's own names. */
    List<Node.Entry> entries() {
        if (!(node instanceof Node.Mapping mapping)) {

            throw refusal("'" + name + "' takes a mapping of 'key: value' lines, but has " + inWords());
        }
        return mapping.entries();
    }

    private String inWords() {
        if (node instanceof Node.Scalar scalar) {
            return isBlank() ? "nothing" : Words.quote(scalar.text());
        }
        return "a list";
    }

    Value of(Node.Entry entry) {
        return new Value(entry.key().text(), entry.value(), diagnostics);
    }

    /** The value as a mapping of this name in keys.txt. */
    Section section(String grammar) {
        return new Section(this, Grammar.of(grammar));
    }

    double quantity(Dimension dimension) {
        String text = text();
        if (text.contains(".000") && POINT_THOUSANDS.matcher(text).matches()) {
            diagnostics.warn(
                    at(),
                    Words.quote(text) + " is read with a decimal point, as " + text.replace(".000", "")
                            + "; if the point marks thousands, remove it");
        }
        return dimension.parse(text, at());
    }

    double positive(Dimension dimension) {
        return aboveZero(quantity(dimension));
    }

    Time time() {
        return new Time(positive(Dimension.TIME));
    }

    Rate rate() {
        return new Rate(quantity(Dimension.RATE));
    }

    Dose dose() {
        return new Dose(positive(Dimension.DOSE));
    }

    double celsius() {
        return quantity(Dimension.TEMPERATURE);
    }

    Shielding shielding() {
        return new Shielding(positive(Dimension.SHIELDING), text(), at());
    }

    Probability share() {
        return Probability.parse(text(), at());
    }

    /** A probability that is neither 0 nor 1. */
    Probability chance() {
        Probability chance = share();
        if (chance.value() == 0 || chance.complement() == 0) {
            throw refusal("'" + name + "' is " + Words.quote(text()) + ", but must be above 0 and below 100 %");
        }
        return chance;
    }

    double factor() {
        return aboveZero(Numeral.plain(text(), at()));
    }

    long count() {
        return Numeral.count(text(), 1, at());
    }

    long countFromZero() {
        return Numeral.count(text(), 0, at());
    }

    boolean flag() {
        return Words.flag(text(), at());
    }

    <E extends Enum<E>> E oneOf(E[] options) {
        List<String> words = new ArrayList<>();
        for (E option : options) {
            words.add(Words.key(option));
        }
        int index = words.indexOf(Words.key(text()));
        if (index < 0) {
            throw refusal("unknown " + name + " " + Words.quote(text()) + Words.suggest(text(), words));
        }
        return options[index];
    }

    private double aboveZero(double value) {
        if (!(value > 0)) {
            throw refusal("'" + name + "' is " + Words.quote(text()) + ", but must be above 0");
        }
        return value;
    }
}
