package dev.reliabilitygate.internal.analysis.stress;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.design.Part;
import dev.reliabilitygate.internal.design.Particulars;
import dev.reliabilitygate.internal.fides.FidesPart;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.results.Loading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the loads on a part, in its hottest powered phase. */
public final class Loads {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private static final Set<String> WITH_JUNCTION = Set.of("ic", "discrete", "led", "optocoupler");

    private Loads() {}

    /** Those that are given, follow from the nets, or were assumed for its rate. */
    public static List<Loading> on(Part part) {
        Map<Key, Setting> keys = part.particulars().keys();
        List<Loading> loads = new ArrayList<>(2);
        if (keys.isEmpty()) {
            return loads;
        }
        Load stressed = FidesPart.stressedBy(keys);
        for (Load load : Load.values()) {
            Setting applied = keys.get(load.applied());
            Setting stress = load == stressed ? keys.get(Key.STRESS) : null;
            OptionalDouble rated = known(keys.get(load.rated()));
            String quantity = load.applied().toString();
            if (stress != null) {
                loads.add(new Loading(quantity, NONE, rated, OptionalDouble.of(stress.number()), Loading.Origin.GIVEN));
            } else if (applied != null && (rated.isPresent() || !applied.isFromNets())) {
                loads.add(new Loading(
                        quantity,
                        known(applied),
                        rated,
                        rated.orElse(0) > 0
                                ? OptionalDouble.of(Figures.decimal(applied.number() / rated.getAsDouble()))
                                : NONE,
                        applied.source() == Setting.Source.NETS
                                ? Loading.Origin.NETS
                                : applied.source() == Setting.Source.BOUND
                                        ? Loading.Origin.BOUND
                                        : Loading.Origin.GIVEN));
            } else if (load == stressed && part.fides() != null) {
                loads.add(new Loading(
                        quantity, known(applied), rated, part.fides().stress(), Loading.Origin.ASSUMED));
            }
        }
        temperature(part).ifPresent(loads::add);
        return loads;
    }

    private static Optional<Loading> temperature(Part part) {
        Particulars about = part.particulars();
        boolean junction = WITH_JUNCTION.contains(about.kind());
        OptionalDouble rise = known(about.keys().get(Key.RISE));
        OptionalDouble power = known(about.keys().get(Key.POWER));
        OptionalDouble resistance = known(about.keys().get(Key.THERMAL_RESISTANCE));
        if (rise.isEmpty() && power.isPresent() && resistance.isPresent()) {
            rise = OptionalDouble.of(power.getAsDouble() * resistance.getAsDouble());
        }
        boolean given = rise.isPresent();
        if (!given && junction && part.fides() != null) {
            rise = part.fides().rise();
            given = power.isPresent();
        }
        OptionalDouble board = rise.isEmpty() ? NONE : hottest(about);
        return board.isEmpty()
                ? Optional.empty()
                : Optional.of(new Loading(
                        junction ? "junction" : "temperature",
                        OptionalDouble.of(Figures.decimal(board.getAsDouble() + rise.getAsDouble())),
                        OptionalDouble.of(highest(about)),
                        NONE,
                        given ? Loading.Origin.GIVEN : Loading.Origin.ASSUMED));
    }

    /** The board in its hottest powered phase; empty without one. */
    public static OptionalDouble hottest(Particulars about) {
        return about.profile() == null
                ? NONE
                : about.profile().terms().stream()
                        .filter(terms -> terms.phase().powered())
                        .mapToDouble(terms -> terms.phase().temperature())
                        .max();
    }

    static double highest(Particulars about) {
        return known(about.keys().get(Key.MAX_JUNCTION)).orElse(Derating.ASSUMED_HIGHEST);
    }

    public static OptionalDouble known(@Nullable Setting setting) {
        return setting == null || setting.source() == Setting.Source.ASSUMED
                ? NONE
                : OptionalDouble.of(setting.number());
    }

    /** Whether anything but assumptions loads it. */
    public static boolean anyKnown(Part part) {
        Map<Key, Setting> keys = part.particulars().keys();
        return keys.containsKey(Key.VOLTAGE)
                || keys.containsKey(Key.POWER)
                || keys.containsKey(Key.CURRENT)
                || keys.containsKey(Key.STRESS)
                || keys.containsKey(Key.RISE);
    }
}
