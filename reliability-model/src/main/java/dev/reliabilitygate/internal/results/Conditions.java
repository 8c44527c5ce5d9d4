package dev.reliabilitygate.internal.results;

import java.util.List;

/**
 * What a spec's verdicts rest on.
 *
 * @param terms the mission, its dose, its factors, the waivers and the accepted assumptions
 * @param assumptions each key once, for all families and units
 * @param stated the figures that the spec gives, with their sources; a long list is cut
 */
public record Conditions(List<Term> terms, List<PhaseLine> phases, List<Assumed> assumptions, List<Stated> stated) {
    public static final Conditions NONE = new Conditions(List.of(), List.of(), List.of(), List.of());
    public static final int MOST_STATED = 60;

    public record Term(String name, String value) {}

    /** Temperatures are in Celsius, humidity in per cent and vibration in grms. */
    public record PhaseLine(
            String profile,
            String phase,
            double hours,
            boolean powered,
            double temperature,
            double humidity,
            String cycles,
            double vibration,
            double application) {}

    public record Assumed(String key, List<String> values, List<String> families, double parts, double atStake) {}

    /** {@code source} is empty if none is given. */
    public record Stated(String parts, String figure, String source) {}
}
