package dev.reliabilitygate.internal.baseline;

import dev.reliabilitygate.internal.derating.Derating;
import dev.reliabilitygate.internal.derating.Limit;
import dev.reliabilitygate.internal.derating.Standard;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.Figures;
import dev.reliabilitygate.internal.quantity.LoadKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The limits of a requirement on derating, as a line of the lock holds them. A derating always asks for 0 parts, so only these show a change. */
final class LockedLimits {
    static final String STANDARD = "standard";
    static final String LIMITS = "limits";
    static final String TEMPERATURE = "temperature";

    private static final String NONE = "none";

    private LockedLimits() {}

    /** The keys of the line, as in {@code standard: none, limits: "capacitor voltage 0.8; ic junction 110"}. */
    static String write(Derating derating) {
        StringBuilder keys = new StringBuilder(STANDARD + ": " + Objects.requireNonNullElse(derating.standard(), NONE));
        if (!derating.own().isEmpty()) {
            String limits = derating.own().stream()
                    .map(limit -> limit.kind() + " " + limit.quantity() + " " + Figures.plain(limit.flat()))
                    .sorted()
                    .collect(Collectors.joining("; "));
            keys.append(", " + LIMITS + ": ").append(Words.yaml(limits));
        }
        derating.temperature()
                .ifPresent(celsius -> keys.append(", " + TEMPERATURE + ": ").append(Figures.plain(celsius)));
        return keys.toString();
    }

    /** A key that the line lacks is empty. */
    static Derating read(String standard, String limits, String temperature) {
        List<Limit> own = new ArrayList<>();
        if (!limits.isEmpty()) {
            for (String limit : limits.split("; ", -1)) {
                own.add(limit(limit));
            }
        }
        return new Derating(
                standard.equals(NONE) ? null : Standard.of(standard),
                own,
                temperature.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(temperature)));
    }

    /** From a kind, a quantity and a figure, as in {@code capacitor voltage 0.8}. */
    private static Limit limit(String text) {
        String[] words = text.split(" ", -1);
        if (words.length != 3) {
            throw new IllegalArgumentException("not a limit: " + text);
        }
        LoadKind quantity =
                LoadKind.named(words[1]).orElseThrow(() -> new IllegalArgumentException("not a quantity: " + text));
        return Limit.own(Kind.of(words[0]), quantity, Double.parseDouble(words[2]));
    }
}
