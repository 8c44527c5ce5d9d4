package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.recognition.Claim;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the FIDES keys that one reading of a row gives. What the row does not settle is marked as assumed. */
final class RowKeys {
    private final Reading reading;
    private final Claim.Said type;
    private final Location at;
    private final Map<Key, Setting> settings = new EnumMap<>(Key.class);

    RowKeys(Reading reading, Claim.Said type, Location at) {
        this.reading = reading;
        this.type = type;
        this.at = at;
    }

    Reading reading() {
        return reading;
    }

    /** The type in the tables' words; empty if the row gives none. */
    String type() {
        return type.text();
    }

    String typeOr(String usual) {
        return type().isEmpty() ? usual : type();
    }

    /** Whether the row gives a chip's size, such as 0603. */
    boolean isAChip() {
        return !reading.text(Fact.SIZE).isEmpty();
    }

    boolean is(Fact fact, String text) {
        return reading.text(fact).equals(text);
    }

    /** Sets the FIDES type, as surely as the row's own is known. */
    RowKeys typed(String fides) {
        return fides.isEmpty() ? this : put(Key.TYPE, new Claim.Said(Fact.TYPE, fides, type.guess()));
    }

    RowKeys state(Key key, String text) {
        return set(key, text, Setting.Source.BOM);
    }

    RowKeys guess(Key key, String text) {
        return set(key, text, Setting.Source.ASSUMED);
    }

    /** A guess that is made only if the key has no value yet. */
    RowKeys otherwise(Key key, Setting guess) {
        if (!settings.containsKey(key)) {
            settings.put(key, guess.movedTo(at));
        }
        return this;
    }

    RowKeys copy(Key key, Fact fact) {
        return put(key, reading.said(fact));
    }

    RowKeys figure(Key key, double value) {
        if (value > 0) {
            settings.put(key, key.figure(value, at, Setting.Source.BOM));
        }
        return this;
    }

    private RowKeys put(Key key, Claim.@Nullable Said said) {
        if (said == null) {
            return this;
        }
        return said.guess() ? guess(key, said.text()) : state(key, said.text());
    }

    private RowKeys set(Key key, String text, Setting.Source source) {
        if (key == Key.PINS || key == Key.ELEMENTS) {
            return setCount(key, Integer.parseInt(text), source);
        }
        settings.put(key, key.parse(text, at, source));
        return this;
    }

    /** A count from a name may have leading zeros, or be no count at all, as in 00. */
    private RowKeys setCount(Key key, int count, Setting.Source source) {
        if (count > 0) {
            settings.put(key, key.parse(Integer.toString(count), at, source));
        }
        return this;
    }

    Model as(Family family) {
        String note = reading.text(Fact.NOTE);
        return standingIn(family, note.isEmpty() ? "" : "a " + note + " as a " + family);
    }

    Model standingIn(Family family, String standIn) {
        state(Key.FAMILY, family.toString());
        return new Model.Fides(family, settings, standIn);
    }

    /** The layout's pads give the pins, unless the row states them: for a connector more of them, for any other part at all. */
    RowKeys countPads() {
        Setting pins = settings.get(Key.PINS);
        double pads = reading.largest(Fact.PADS).orElse(0);
        boolean stated = pins != null
                && pins.source() != Setting.Source.ASSUMED
                && (reading.kind() != Kind.CONNECTOR || pins.number() >= pads);
        return pads == 0 || stated ? this : set(Key.PINS, reading.text(Fact.PADS), Setting.Source.LAYOUT);
    }
}
