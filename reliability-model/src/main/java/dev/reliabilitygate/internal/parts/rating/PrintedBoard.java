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
import java.util.EnumMap;
import java.util.Map;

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
        read(keys, Key.FAMILY, Family.PCB, at);
        read(keys, Key.JOINTS, board.joints(), at);
        if (board.layers().isPresent()) {
            read(keys, Key.LAYERS, board.layers().getAsInt(), at);
        } else {
            keys.put(Key.LAYERS, Key.LAYERS.parse(ASSUMED_LAYERS, at, Setting.Source.ASSUMED));
        }
        if (board.finestTrack().isPresent()) {
            read(keys, Key.CLASS, classOf(board.finestTrack().getAsDouble()), at);
        }
        if (board.via().isPresent()) {
            read(keys, Key.VIA, Words.key(board.via().get()), at);
        }
        return new FidesPart(keys, at, profile).predict();
    }

    private static void read(Map<Key, Setting> keys, Key key, Object value, Location at) {
        keys.put(key, key.parse(value.toString(), at, Setting.Source.LAYOUT));
    }

    /** A track between two classes falls into the finer one, and one below them all into the finest. */
    static String classOf(double finestTrackMillimetres) {
        double micrometres = Figures.decimal(finestTrackMillimetres * 1000);
        for (int width : CLASSES) {
            if (width <= micrometres) {
                return width + "um";
            }
        }
        return CLASSES[CLASSES.length - 1] + "um";
    }
}
