package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.kinds.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks the facts that count among all that is offered for one part. Offers come in their order, and the later wins. */
public final class FactMerger {
    private final Identity identity;
    private final @Nullable Profile profile;
    private final Map<Property, Figure> figures = new EnumMap<>(Property.class);
    private final List<Figure> fromNets = new ArrayList<>(0);
    private @Nullable Endurance endurance;
    private Radiation radiation = Radiation.UNKNOWN;

    public FactMerger(Identity identity, @Nullable Profile profile) {
        this.identity = identity;
        this.profile = profile;
    }

    public void offer(Figure figure) {
        if (figure.origin().source().isOfNets()) {
            fromNets.add(figure);
        } else {
            figures.put(figure.property(), figure);
        }
    }

    public void offer(Endurance life) {
        endurance = life;
    }

    public void offer(Radiation stated) {
        radiation = stated;
    }

    public PartFacts merge() {
        keepTheLater(Property.RISE, Property.THERMAL_RESISTANCE);
        Load stressed = identity.stressedBy();
        if (stressed != null) {
            keepTheLater(Property.STRESS, Property.applied(stressed));
        }
        if (identity.kind().heatsByItsPower() && !figures.containsKey(Property.RATED_POWER)) {
            keepTheLater(Property.RISE, Property.POWER);
        }
        addLoadsFromNets();
        return new PartFacts(identity, Collections.unmodifiableMap(figures), radiation, heatedEndurance(), profile);
    }

    /** Of two ways to say one thing. */
    private void keepTheLater(Property one, Property other) {
        Figure first = figures.get(one);
        Figure second = figures.get(other);
        if (first != null
                && second != null
                && first.origin().order() != second.origin().order()) {
            figures.remove(first.origin().isAfter(second.origin()) ? other : one);
        }
    }

    private void addLoadsFromNets() {
        boolean stressed = figures.containsKey(Property.STRESS);
        if (figures.containsKey(Property.VOLTAGE) || (stressed && identity.kind() == Kind.CAPACITOR)) {
            return;
        }
        for (Figure load : fromNets) {
            if (!stressed || load.property() != Property.POWER) {
                figures.putIfAbsent(load.property(), load);
            }
        }
    }

    /** A row's endurance is no cooler than its own rise says. */
    private @Nullable Endurance heatedEndurance() {
        Figure rise = figures.get(Property.RISE);
        if (endurance == null || rise == null || rise.origin().source() == Source.UNIT) {
            return endurance;
        }
        return new Endurance(endurance.life(), endurance.rated(), Math.max(endurance.rise(), rise.value()));
    }
}
