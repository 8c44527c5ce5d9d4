package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.recognition.Claim;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Picks the model for a reading. Where the row leaves the type open between several, each is returned, as an assumption. */
public final class Models {
    /** ESA's handbook rates a thermistor by one of these rows, and does not say how to choose. */
    private static final List<String> THERMISTORS =
            List.of("melf", "ww", "precision-smd-lt10k", "precision-smd-lt100k", "precision-smd-ge100k");

    private Models() {}

    public static List<Model> of(Reading reading, Location at) {
        List<Claim.Said> types = typesOf(reading);
        List<Model> models = new ArrayList<>(types.size());
        for (Claim.Said type : types) {
            models.add(of(new RowKeys(reading, types.size() > 1 ? guessed(type.text()) : type, at)));
        }
        return models;
    }

    private static List<Claim.Said> typesOf(Reading reading) {
        if (reading.kind() == Kind.THERMISTOR) {
            return THERMISTORS.stream().map(Models::guessed).toList();
        }
        List<Claim.Said> types = reading.strongest(Fact.TYPE);
        return types.isEmpty() ? List.of(guessed("")) : types;
    }

    private static Claim.Said guessed(String type) {
        return new Claim.Said(Fact.TYPE, type, true);
    }

    private static Model of(RowKeys keys) {
        Kind kind = keys.reading().kind();
        String type = keys.type();
        return switch (kind) {
            case RESISTOR -> PassiveKeys.resistor(keys);
            case CAPACITOR -> PassiveKeys.capacitor(keys);
            case MAGNETIC -> keys.typed(keys.typeOr("inductor-power")).as(Family.MAGNETIC);
            case CRYSTAL -> PassiveKeys.crystal(keys);
            case CONNECTOR -> PassiveKeys.connector(keys);
            case FUSE -> keys.standingIn(Family.FUSE, type.isEmpty() ? "" : "a resettable fuse as a fuse");
            case DIODE -> SemiconductorKeys.diode(keys);
            case TRANSISTOR -> SemiconductorKeys.transistor(keys);
            case IC -> SemiconductorKeys.packaged(keys.typed(type)).as(Family.IC);
            case OPTOCOUPLER ->
                SemiconductorKeys.packaged(keys.typed(type).copy(Key.ELEMENTS, Fact.ELEMENTS))
                        .as(Family.OPTOCOUPLER);
            case LED -> SemiconductorKeys.led(keys);
            case SENSOR -> SemiconductorKeys.sensor(keys);
            case THERMISTOR -> keys.typed(type).standingIn(Family.RESISTOR, "a thermistor as the costliest resistor");
            case FILTER, ANTENNA ->
                keys.typed("rf-fixed")
                        .standingIn(Family.RESISTOR, "a filter or antenna as a fixed RF part, with 2009 figures");
            case HARDWARE ->
                keys.guess(Key.PINS, "1").standingIn(Family.CONNECTOR, "a mechanical part as one soldered contact");
            case RELAY -> new Model.Handbook(keys.typeOr("relay-general"));
            case SWITCH -> new Model.Handbook(keys.typeOr("switch-pushbutton"));
            case VARISTOR -> new Model.Handbook("diode-suppressor");
            case LAMP -> new Model.Handbook("lamp-dc");
            case MOTOR -> new Model.Handbook("motor-general");
            case MODULE, BATTERY, DISPLAY, SOUNDER -> new Model.None("a " + kind + ", which needs its maker's figure");
            case DISCRETE, PCB, CHIP, OTHER, UNKNOWN -> new Model.None("not recognised");
            case COPPER -> new Model.Ignored(keys.reading().text(Fact.NOTE));
        };
    }

    /** The kinds that a rule may mean by a FIDES family. */
    public static Set<Kind> kindsWithin(Family family) {
        return switch (family) {
            case DISCRETE -> EnumSet.of(Kind.DIODE, Kind.TRANSISTOR);
            case PCB, CHIP -> EnumSet.noneOf(Kind.class);
            default -> EnumSet.of(Kind.valueOf(family.name()));
        };
    }
}
