package dev.reliabilitygate.internal.parts.rating;

import dev.reliabilitygate.internal.bom.Layout;
import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.fides.Family;
import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The FIDES keys of the printed board that a layout shows. */
public final class PrintedBoard {
    /** FIDES's classes, by their finest track in micrometres. */
    private static final int[] CLASSES = {500, 310, 210, 150, 125, 100, 80, 70, 60, 50};

    /** This project's choice, for a file that does not tell. It is reported as an assumption. */
    private static final String ASSUMED_LAYERS = "8";

    private PrintedBoard() {}

    public static Prediction of(Layout.Printed board, Location at, Mission mission, Profile profile) {
        Map<Key, Setting> keys = new EnumMap<>(Key.class);
        keys.putAll(mission.factors());
        BiConsumer<Key, Object> read =
                (key, value) -> keys.put(key, key.parse(value.toString(), at, Setting.Source.LAYOUT));
        read.accept(Key.FAMILY, Family.PCB);
        read.accept(Key.JOINTS, board.joints());
        keys.put(Key.LAYERS, Key.LAYERS.parse(ASSUMED_LAYERS, at, Setting.Source.ASSUMED));
        board.layers().ifPresent(layers -> read.accept(Key.LAYERS, layers));
        board.finestTrack()
                .ifPresent(mm -> read.accept(
                        Key.CLASS,
                        Arrays.stream(CLASSES)
                                        .filter(width -> width <= Figures.decimal(mm * 1000))
                                        .findFirst()
                                        .orElse(CLASSES[CLASSES.length - 1])
                                + "um"));
        board.via().ifPresent(via -> read.accept(Key.VIA, Words.key(via)));
        return new FidesPart(keys, at, profile).predict();
    }
}
