package dev.reliabilitygate.internal.derating;

import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The limits that one requirement sets: a team's own, and then a standard's. {@code standard} is empty if there is none. */
public record Derating(String standard, List<Limit> own) {
    public static final String PROVENANCE =
            "The derating rules come from public readings of the standards, not from the standards themselves.";

    /** This project's choice where a part gives no {@code max-junction}, in Celsius. */
    public static final double ASSUMED_HIGHEST = 125;

    /** The limits on a part, one for each quantity.  */
    public List<Limit> on(Kind kind, Technology technology) {
        Map<String, Limit> limits = new LinkedHashMap<>();
        String narrower = Standards.classOf(kind, technology);
        Stream.concat(own.stream(), Standards.limits(standard).stream())
                .filter(limit ->
                        limit.part().equals(kind.published()) || limit.part().equals(narrower))
                .forEach(limit -> limits.putIfAbsent(limit.quantity(), limit));
        return List.copyOf(limits.values());
    }

    /** Whether a limit on this quantity cannot be left unjudged. */
    public static boolean isEssential(Kind kind, String quantity) {
        return switch (kind.broad()) {
            case CAPACITOR -> quantity.equals("voltage");
            case RESISTOR -> quantity.equals("power");
            case FUSE -> quantity.equals("current");
            case IC, DISCRETE -> quantity.equals("junction");
            default -> false;
        };
    }

    /** What an earlier requirement limited, and this one limits less or not at all. */
    public List<String> easedSince(Derating before) {
        List<String> eased = new ArrayList<>();
        if (!before.standard.isEmpty() && !before.standard.equals(standard)) {
            eased.add("all that " + before.standard + " limits");
        }
        for (Limit old : Stream.concat(before.own.stream(), Standards.limits(before.standard).stream())
                .toList()) {
            String kind = old.part().matches("diode|zener|bjt|mosfet")
                    ? "discrete"
                    : old.part().replaceAll("-.*", "");
            Function<Derating, Optional<Limit>> holding = limits -> Stream.concat(
                            limits.own.stream(), Standards.limits(limits.standard).stream())
                    .filter(limit -> limit.quantity().equals(old.quantity())
                            && (limit.part().equals(kind) || limit.part().equals(old.part())))
                    .findFirst();
            Limit was = holding.apply(before).orElseThrow();
            if (holding.apply(this)
                    .filter(next -> IntStream.of(0, 100, 200)
                            .allMatch(celsius -> next.at(celsius, ASSUMED_HIGHEST) <= was.at(celsius, ASSUMED_HIGHEST)))
                    .isEmpty()) {
                eased.add(kind + " " + old.quantity());
            }
        }
        return eased.stream().distinct().toList();
    }
}
