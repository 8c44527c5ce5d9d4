package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.dose.FailureDose;
import dev.reliabilitygate.internal.dose.Survivals;
import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.Radiation;
import dev.reliabilitygate.internal.facts.Statement;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.parts.rules.Applied;
import dev.reliabilitygate.internal.parts.rules.Rule;
import dev.reliabilitygate.internal.parts.rules.RuleRadiation;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays the {@code radiation} keys of the rules that match a row over each other. */
final class RadiationLayers implements RuleRadiation {
    private static final Set<String> PLACE = Set.of("shielding", "dose");
    private static final Set<String> LAWS = Set.of("normal", "lognormal", "samples");
    private static final Set<String> RATING = Set.of("rating", "normal", "lognormal", "samples");

    private final SpecLookup lookup;
    private final IdentityHashMap<Rule, Value> written = new IdentityHashMap<>();
    private final Map<List<Origin>, Offers> known = new HashMap<>();

    /** Some of one rule's keys. */
    private record Layer(Value keys, Origin origin) {
        boolean rates() {
            return aspects(keys).contains("rating");
        }

        /** Whether it says more of the failure dose than a rating. */
        boolean shapesALaw() {
            return keys.isMapping() && only(keys, key -> !key.equals("rating")).isPresent();
        }

        /** Whether it gives a law from which a rating follows, and does not only adjust one, as a {@code variation} does. */
        boolean givesAWholeLaw() {
            return only(keys, LAWS::contains).isPresent();
        }

        /** Its {@code rating} key alone, if it has one. */
        List<Layer> ratingAlone() {
            return only(keys, "rating"::equals)
                    .map(rating -> List.of(new Layer(rating, origin)))
                    .orElse(List.of());
        }

        /** As if it gave this rating and no more. */
        Layer asRating(Dose rating) {
            Node.Entry entry =
                    new Node.Entry(new Node.Scalar("rating", keys.at()), new Node.Scalar(rating.plain(), keys.at()));
            return new Layer(
                    new Value(keys.name(), new Node.Mapping(List.of(entry), keys.at()), keys.diagnostics()), origin);
        }
    }

    RadiationLayers(SpecLookup lookup) {
        this.lookup = lookup;
    }

    void add(Rule rule, Value radiation) {
        written.put(rule, radiation);
    }

    /** What the keys are about: the rating, the place, or else the key itself. */
    static Set<String> aspects(Value radiation) {
        if (!radiation.isMapping()) {
            return Set.of("rating");
        }
        Set<String> aspects = new HashSet<>();
        for (Node.Entry entry : radiation.entries()) {
            String key = Words.key(entry.key().text());
            if (PLACE.contains(key)) {
                aspects.add("place");
            } else {
                aspects.add(RATING.contains(key) ? "rating" : key);
            }
        }
        return aspects;
    }

    @Override
    public Offers offers(List<Applied> rules) {
        List<Applied> stating = new ArrayList<>(0);
        List<Origin> origins = new ArrayList<>(0);
        for (Applied one : rules) {
            if (written.containsKey(one.rule())) {
                stating.add(one);
                origins.add(one.origin());
            }
        }
        return stating.isEmpty() ? Offers.NONE : known.computeIfAbsent(origins, key -> read(stating));
    }

    private Offers read(List<Applied> rules) {
        List<Layer> laws = new ArrayList<>();
        List<Layer> places = new ArrayList<>();
        for (Applied one : rules) {
            Value all = requireNonNull(written.get(one.rule()));
            if (!all.isMapping() || all.entries().isEmpty()) {
                laws.add(new Layer(all, one.origin()));
            } else {
                only(all, key -> !PLACE.contains(key)).ifPresent(keys -> laws.add(new Layer(keys, one.origin())));
                only(all, PLACE::contains).ifPresent(keys -> places.add(new Layer(keys, one.origin())));
            }
        }
        List<Statement<Radiation>> overruled = new ArrayList<>(0);
        List<Statement<Radiation>> offers = ratings(withoutKinderLaws(laws, overruled));
        offers.addAll(places(places));
        return new Offers(offers, overruled);
    }

    /** A general rule changes a specific law only for the worse. Otherwise just its rating is left, and its law goes to {@code overruled}. */
    private List<Layer> withoutKinderLaws(List<Layer> layers, List<Statement<Radiation>> overruled) {
        List<Layer> kept = new ArrayList<>();
        boolean afterASpecificLaw = false;
        for (Layer layer : layers) {
            if (layer.origin().specific()) {
                afterASpecificLaw |= layer.shapesALaw();
                kept.add(layer);
            } else if (!afterASpecificLaw || !layer.shapesALaw()) {
                kept.add(layer);
            } else if (layer.givesAWholeLaw()) {
                kept.addAll(leftOfAWholeLaw(layer, kept, overruled));
            } else {
                kept.addAll(leftOfAnAdjustment(layer, kept, overruled));
            }
        }
        return kept;
    }

    private static List<Layer> leftOfAnAdjustment(
            Layer general, List<Layer> earlier, List<Statement<Radiation>> overruled) {
        Radiation adjusted = quietly(earlier, List.of(general));
        if (adjusted == null || !mayBeKinder(adjusted, quietly(earlier, general.ratingAlone()))) {
            return List.of(general);
        }
        overruled.add(Statement.ofLaw(adjusted, general.origin()));
        return general.ratingAlone();
    }

    /** A law whose rating is no lower loses by that rating, so only one with a lower rating is looked into. */
    private List<Layer> leftOfAWholeLaw(Layer general, List<Layer> earlier, List<Statement<Radiation>> overruled) {
        Radiation replaced = quietly(earlier, List.of(general));
        FailureDose law = lawOf(replaced);
        FailureDose stated = lawOf(quietly(earlier));
        if (law == null
                || stated == null
                || law.rating().rad() >= stated.rating().rad()
                || !Survivals.isHigherAtSomeDose(law, stated, lookup.mission().safeMargin())) {
            return List.of(general);
        }
        overruled.add(Statement.ofLaw(requireNonNull(replaced), general.origin()));
        return List.of(general.asRating(law.rating()));
    }

    private static @Nullable FailureDose lawOf(@Nullable Radiation radiation) {
        return radiation == null ? null : radiation.failureDose();
    }

    private static boolean mayBeKinder(Radiation adjusted, @Nullable Radiation stated) {
        FailureDose law = adjusted.failureDose();
        FailureDose other = lawOf(stated);
        return law != null && other != null && !law.isNoKinderThan(other);
    }

    private static Optional<Value> only(Value all, Predicate<String> wanted) {
        List<Node.Entry> entries = all.entries().stream()
                .filter(entry -> wanted.test(Words.key(entry.key().text())))
                .toList();
        return entries.isEmpty()
                ? Optional.empty()
                : Optional.of(new Value(all.name(), new Node.Mapping(entries, all.at()), all.diagnostics()));
    }

    /** Each rating as it would be if no later rule gave another. Only the last must be valid, since a later rule may complete an earlier one. */
    private List<Statement<Radiation>> ratings(List<Layer> layers) {
        List<Statement<Radiation>> offers = new ArrayList<>();
        if (layers.isEmpty()) {
            return offers;
        }
        Radiation whole = RadiationReader.read(merged(layers));
        List<Layer> rating = layers.stream().filter(Layer::rates).toList();
        for (Layer own : rating) {
            Radiation rated = own.equals(rating.get(rating.size() - 1)) ? whole : withoutLaterRatings(own, layers);
            if (rated != null && rated.isKnown()) {
                offers.add(Statement.ofRating(rated, own.origin()));
            }
        }
        return offers;
    }

    /** With the later rules' other keys if they suit it, and else without them. */
    private static @Nullable Radiation withoutLaterRatings(Layer own, List<Layer> layers) {
        Radiation completed = quietly(layers.stream()
                .filter(layer -> !layer.origin().isAfter(own.origin()) || !layer.rates())
                .toList());
        return completed != null
                ? completed
                : quietly(layers.stream()
                        .filter(layer -> !layer.origin().isAfter(own.origin()))
                        .toList());
    }

    private static @Nullable Radiation quietly(List<Layer> earlier, List<Layer> later) {
        return quietly(Stream.concat(earlier.stream(), later.stream()).toList());
    }

    private static @Nullable Radiation quietly(List<Layer> layers) {
        Value keys = merged(layers);
        Diagnostics unheard = new Diagnostics();
        return unheard.attempt(() -> RadiationReader.read(new Value(keys.name(), keys.node(), unheard)));
    }

    /** Only the last place and the last specific one can count, so no other has to suit the mission. */
    private List<Statement<Radiation>> places(List<Layer> layers) {
        List<Statement<Radiation>> offers = new ArrayList<>();
        for (int i = layers.size() - 1; i >= 0; i--) {
            Layer layer = layers.get(i);
            if (offers.isEmpty() || layer.origin().specific()) {
                offers.add(0, RadiationReader.place(RadiationReader.read(layer.keys()), layer.origin(), lookup));
            }
            if (layer.origin().specific()) {
                break;
            }
        }
        return offers;
    }

    private static Value merged(List<Layer> layers) {
        Value merged = layers.get(0).keys();
        for (Layer layer : layers.subList(1, layers.size())) {
            merged = overlay(merged, layer.keys());
        }
        return merged;
    }

    /** The later keys, and those of the earlier that they leave standing. The word {@code immune} mixes with no keys. */
    private static Value overlay(Value earlier, Value later) {
        if (!earlier.isMapping() || !later.isMapping()) {
            return later;
        }
        Set<String> replaced = new HashSet<>();
        later.entries().forEach(entry -> replaced.add(Words.key(entry.key().text())));
        if (!Collections.disjoint(replaced, LAWS)) {
            replaced.add("rating");
        }
        if (!Collections.disjoint(replaced, List.of("normal", "lognormal", "samples", "variation", "test"))) {
            replaced.addAll(List.of("normal", "lognormal", "samples", "variation", "test", "survival", "confidence"));
        }
        if (replaced.contains("rating")) {
            replaced.addAll(List.of("samples", "survival", "confidence"));
        }
        List<Node.Entry> entries = new ArrayList<>(earlier.entries());
        entries.removeIf(entry -> replaced.contains(Words.key(entry.key().text())));
        entries.addAll(later.entries());
        return new Value(later.name(), new Node.Mapping(entries, later.at()), later.diagnostics());
    }
}
