package dev.reliabilitygate.internal.derating;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.facts.PartFacts;
import dev.reliabilitygate.internal.kinds.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The limits that one requirement sets: a team's own, and then a standard's.
 *
 * @param temperature the least at which the board is taken for this check, in Celsius
 */
public record Derating(@Nullable Standard standard, List<Limit> own, OptionalDouble temperature) {
    public static final Derating NONE = new Derating(null, List.of(), OptionalDouble.empty());

    public static final String PROVENANCE =
            "The derating rules were read from the standards by a model, and no person has checked the reading. Which rows a commercial part takes is this plugin's choice.";

    /** This project's choice where a part states no highest temperature, in Celsius. */
    public static final double ASSUMED_TMAX = 125;

    /** The temperatures at which a limit is compared with the slopes of a standard, in Celsius. */
    private static final List<Double> SAMPLES = List.of(0.0, 85.0, 100.0, 110.0);

    /** Parts that are equal in this take the same rules. */
    public record Group(Kind kind, Set<String> classes) {}

    /**
     * The rules on a group of parts.
     *
     * @param limits there may be several on one quantity, which must all hold
     * @param beyondASpec what the standard also limits, and no spec can give
     */
    public record Rules(List<Limit> limits, Set<String> beyondASpec) {}

    public Group groupOf(PartFacts part) {
        return new Group(part.kind().broad(), standard == null ? Set.of() : PartClasses.of(standard, part));
    }

    public Rules on(Group group) {
        List<Limit> typed =
                own.stream().filter(limit -> limit.kind() == group.kind()).toList();
        List<Limit> limits = new ArrayList<>(typed);
        Set<String> beyondASpec = new LinkedHashSet<>();
        for (RuleTable.Entry entry : RuleTable.of(standard)) {
            if (!entry.holdsFor(group)) {
                continue;
            }
            Limit limit = entry.limit();
            if (limit == null) {
                beyondASpec.add(entry.quantity());
            } else if (typed.stream().noneMatch(limit::limitsTheSameAs)) {
                limits.add(limit);
            }
        }
        return new Rules(List.copyOf(limits), beyondASpec);
    }

    /** What an earlier requirement limited, and this one limits less or not at all. */
    public List<String> easedSince(Derating before) {
        Set<String> eased = new LinkedHashSet<>();
        if (before.standard != null && before.standard != standard) {
            eased.add("all that " + before.standard + " limits");
        }
        if (temperature.orElse(Double.NEGATIVE_INFINITY) < before.temperature.orElse(Double.NEGATIVE_INFINITY)) {
            eased.add("every part, at a lower temperature");
        }
        for (Limit old : before.own) {
            if (own.stream().noneMatch(limit -> limit.limitsTheSameAs(old) && limit.flat() <= old.flat())) {
                eased.add(old.kind() + " " + old.quantity());
            }
        }
        for (Limit limit : own) {
            if (before.own.stream().noneMatch(limit::limitsTheSameAs) && isAboveTheStandard(limit, before.standard)) {
                eased.add(limit.kind() + " " + limit.quantity());
            }
        }
        return List.copyOf(eased);
    }

    private static boolean isAboveTheStandard(Limit own, @Nullable Standard standard) {
        return RuleTable.of(standard).stream()
                .map(RuleTable.Entry::limit)
                .filter(limit -> limit != null && limit.limitsTheSameAs(own))
                .anyMatch(limit -> SAMPLES.stream()
                        .mapToDouble(celsius -> requireNonNull(limit).ceiling().at(celsius, ASSUMED_TMAX))
                        .anyMatch(allowed -> allowed > 0 && own.flat() > allowed));
    }
}
