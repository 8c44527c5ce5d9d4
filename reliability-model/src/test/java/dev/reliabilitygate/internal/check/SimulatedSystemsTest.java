package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Check;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random spacecraft, as specs and as a simulation that shares no code with the model. No figure may be better than the simulation allows. */
class SimulatedSystemsTest extends InRepository {
    private static final double MISSION = 100_000;
    private static final int RUNS = 20_000;

    /** A part. Its life is drawn in hours at its full rate; it also dies by the calendar, at its failure dose. */
    private record Part(
            double scale, double shape, double delay, double factor, double duty, double onDemand, double medianDose) {
        static Part of(Random random, boolean constant, boolean dosed) {
            int kind = constant ? 0 : random.nextInt(4);
            return new Part(
                    2e5 + 1e4 * random.nextInt(50),
                    kind == 1 || kind == 2 ? 2 : 1,
                    kind == 2 ? 2e4 : 0,
                    0.1 * random.nextInt(6),
                    random.nextBoolean() ? 1 : 0.5,
                    kind == 3 ? 0.95 : 1,
                    dosed ? 20 : 0);
        }

        String yaml() {
            return String.format(
                    Locale.ROOT,
                    "%s, standby-factor: %.1f, duty: %.1f, radiation: %s%s",
                    shape == 1
                            ? "mttf: " + (int) scale + " h"
                            : "weibull: {shape: 2, scale: " + (int) scale + " h, delay: " + (int) delay + " h}",
                    factor,
                    duty,
                    medianDose == 0 ? "immune" : "{lognormal: {median: 20 krad, sigma: 0.3}}",
                    onDemand < 1 ? ", on-demand: 0.95" : "");
        }
    }

    /** One physical copy, in one run. */
    private record Drawn(Part part, double life, double dies, boolean dud) {
        static Drawn of(Part part, Random random) {
            return new Drawn(
                    part,
                    part.delay + part.scale * Math.pow(-Math.log(1 - random.nextDouble()), 1 / part.shape),
                    part.medianDose == 0
                            ? Double.POSITIVE_INFINITY
                            : MISSION * part.medianDose / 10 * Math.exp(0.3 * random.nextGaussian()),
                    random.nextDouble() >= part.onDemand);
        }

        /** When it fails if it is called now; below now if it died waiting. */
        double end(double now, boolean warm) {
            double left = life - (warm ? part.factor * now : 0);
            return Math.min(
                    dies, left <= 0 ? -1 : dud ? now : now + left / (part.duty + (1 - part.duty) * part.factor));
        }
    }

    /** Channels of which {@code need} must work. Each has a first member on supply a, perhaps a second on supply b, and then the pool. */
    private record Craft(
            Part unit, Part supply, int channels, int need, boolean second, int pool, boolean warm, double changeover) {
        String yaml() {
            List<String> spares =
                    IntStream.range(0, pool).mapToObj(i -> "s" + i).toList();
            return "mission: {duration: 100000 h, radiation: {dose: 10 krad}}\nunits:\n  a: {shared: true, "
                    + supply.yaml() + "}\n  b: {like: a, shared: true}\n  one: {parts: [a], " + unit.yaml()
                    + "}\n  two: {like: one, parts: [b]}\n"
                    + spares.stream()
                            .map(name -> "  " + name + ": {shared: true, " + unit.yaml() + "}\n")
                            .collect(Collectors.joining())
                    + "  channel: {redundant: {of: "
                    + Stream.concat(second ? Stream.of("one", "two") : Stream.of("one"), spares.stream())
                            .toList() + ", standby: " + (warm ? "warm" : "cold") + ", switch: " + changeover + "}}\n"
                    + "  top: {redundant: {of: channel, count: " + channels + ", need: " + need
                    + "}, require: {reliability: 1 %}}";
        }

        boolean survives(Random random) {
            double a = Drawn.of(supply, random).end(0, false);
            double b = Drawn.of(supply, random).end(0, false);
            Deque<Drawn> spares = Stream.generate(() -> Drawn.of(unit, random))
                    .limit(pool)
                    .collect(Collectors.toCollection(ArrayDeque::new));
            PriorityQueue<Running> ends = new PriorityQueue<>(Comparator.comparingDouble(Running::end));
            IntStream.range(0, channels)
                    .forEach(i -> ends.add(
                            new Running(Math.min(a, Drawn.of(unit, random).end(0, false)), second)));
            while (ends.size() >= need && ends.element().end() <= MISSION) {
                Running failed = ends.remove();
                double now = failed.end();
                double next =
                        failed.hasSecond() ? Math.min(b, Drawn.of(unit, random).end(now, warm)) : -1;
                while (next < now && !spares.isEmpty()) {
                    next = spares.remove().end(now, warm);
                }
                if (next >= now && random.nextDouble() < changeover) {
                    ends.add(new Running(next, false));
                }
            }
            return ends.size() >= need;
        }
    }

    private record Running(double end, boolean hasSecond) {}

    @Test
    void anExactFigureAgreesAndNoOtherIsBetter() {
        int exact = 0;
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            int pool = random.nextInt(3);
            int channels = 1 + random.nextInt(4);
            boolean constant = (pool > 0 && channels > 1) || random.nextInt(3) == 0;
            boolean dosed = random.nextInt(3) == 0;
            Craft craft = new Craft(
                    Part.of(random, constant, dosed),
                    Part.of(random, constant, dosed),
                    channels,
                    Math.max(1, channels - random.nextInt(2)),
                    pool == 0 || random.nextBoolean(),
                    pool,
                    random.nextBoolean(),
                    random.nextBoolean() ? 1 : 0.9);
            String yaml = channels == 1
                    ? craft.yaml().replaceFirst("redundant: \\{of: channel.*?}", "parts: [channel]")
                    : craft.yaml();
            Check check = repository.first(yaml);
            assertThat(check.gaps()).as(yaml).isEmpty();
            double simulated = IntStream.range(0, RUNS)
                            .filter(run -> craft.survives(random))
                            .count()
                    / (double) RUNS;
            double fourAndAHalfSigma = 4.5 * Math.sqrt(0.25 / RUNS);
            boolean cautious = dosed || check.measure().bound();
            exact += cautious ? 0 : 1;
            assertThat(check.measure().actual().orElseThrow())
                    .as(yaml)
                    .isBetween(cautious ? 0 : simulated - fourAndAHalfSigma, simulated + fourAndAHalfSigma);
        }
        assertThat(exact).isGreaterThan(30);
    }
}
