package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.quantity.Metric;
import dev.reliabilitygate.internal.results.Check;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

/** Random pools with members that wear out, as specs and as a simulation that shares no code with the model. */
class SimulatedPoolsTest extends InRepository {
    private static final int DESIGNS = Integer.getInteger("pools", 50);
    private static final int RUNS = Integer.getInteger("runs", 20_000);
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** Few, so that members often wear out together. */
    private static final double[] ENDURANCES = {30_000, 60_000, 60_000, 120_000, NEVER, NEVER, NEVER};

    private record Part(String name, int fit, double endurance, boolean shared) {
        static Part of(String name, boolean shared, Random random) {
            boolean lasts = shared && random.nextBoolean();
            double endurance = lasts ? NEVER : ENDURANCES[random.nextInt(ENDURANCES.length)];
            return new Part(name, 2000 * (1 + random.nextInt(3)), endurance, shared);
        }

        String yaml() {
            String wears = endurance == NEVER ? "" : ", endurance: %d h at 65 C".formatted((int) endurance);
            return "  %s: {rate: %d FIT, standby-factor: 0.25, shared: %s%s}\n".formatted(name, fit, shared, wears);
        }
    }

    /** A standby group, in series with a supply if it is {@code fed}. */
    private record Channel(String name, int need, List<Part> members, int switchPercent, boolean fed) {}

    private record Design(List<Part> parts, Part supply, List<Channel> channels, int need, boolean warm) {
        static Design of(Random random) {
            List<Part> own = IntStream.range(0, 3)
                    .mapToObj(i -> Part.of("p" + i, false, random))
                    .toList();
            List<Part> spares = IntStream.range(0, 2 + random.nextInt(3))
                    .mapToObj(i -> Part.of("s" + i, true, random))
                    .toList();
            List<Channel> channels = new ArrayList<>();
            for (int count = 2 + random.nextInt(2); channels.size() < count; ) {
                boolean copy = !channels.isEmpty() && random.nextInt(3) == 0;
                channels.add(copy ? channels.get(0) : channel("c" + channels.size(), own, spares, random));
            }
            Part supply = Part.of("supply", true, random);
            List<Part> parts = Stream.of(own, spares, List.of(supply))
                    .flatMap(List::stream)
                    .toList();
            return new Design(parts, supply, channels, channels.size() - random.nextInt(2), random.nextBoolean());
        }

        private static Channel channel(String name, List<Part> own, List<Part> spares, Random random) {
            int need = random.nextInt(4) == 0 ? 2 : 1;
            List<Part> members = new ArrayList<>();
            random.ints(need + random.nextInt(2), 0, own.size()).forEach(i -> members.add(own.get(i)));
            members.addAll(spares.subList(random.nextInt(2), spares.size()));
            if (random.nextInt(4) == 0) {
                Collections.shuffle(members.subList(need, members.size()), random);
            }
            return new Channel(name, need, members, random.nextBoolean() ? 100 : 90, random.nextInt(4) == 0);
        }

        String yaml() {
            StringBuilder text = new StringBuilder(Bench.mission(65) + "units:\n");
            parts.forEach(part -> text.append(part.yaml()));
            for (Channel channel : new LinkedHashSet<>(channels)) {
                text.append("  %s: {%sredundant: {of: %s, need: %d, standby: %s, switch: %d %%}}\n"
                        .formatted(
                                channel.name(),
                                channel.fed() ? "parts: [supply], " : "",
                                channel.members().stream().map(Part::name).toList(),
                                channel.need(),
                                warm ? "warm" : "cold",
                                channel.switchPercent()));
            }
            return text
                    + "  top: {redundant: {of: %s, need: %d}, require: {reliability: 1 %%, life: {at-least: 1 h, gamma: 60 %%}, mttf: 1 h}}"
                            .formatted(channels.stream().map(Channel::name).toList(), need);
        }
    }

    /** One physical part in one run. */
    private static final class Item {
        final Part part;
        final double life;
        boolean taken;
        double end = NEVER;

        Item(Part part, Random random) {
            this.part = part;
            this.life = -Math.log(1 - random.nextDouble()) * 1e9 / part.fit();
        }

        /** False if it is gone, or died waiting. */
        boolean start(double now, boolean warm) {
            double left = life - (warm ? 0.25 * now : 0);
            if (taken || left <= 0 || part.endurance() <= now) {
                return false;
            }
            taken = true;
            end = Math.min(part.endurance(), now + left);
            return true;
        }
    }

    /** One channel in one run. */
    private record Group(Channel channel, List<Item> running, Deque<Item> waiting) {
        /** False if the group fails. */
        boolean replace(Item failed, boolean warm, Random random) {
            running.remove(failed);
            while (!failed.part.name().equals("supply") && !waiting.isEmpty()) {
                Item spare = waiting.remove();
                if (spare.start(failed.end, warm)) {
                    running.add(spare);
                    return random.nextInt(100) < channel.switchPercent();
                }
            }
            return false;
        }

        Item nextToFail() {
            return Collections.min(running, Comparator.comparingDouble(item -> item.end));
        }
    }

    /** The time at which the design fails. Groups that need a spare at the same time come in a random order. */
    private static double simulate(Design design, Random random) {
        Map<String, Item> shared = new HashMap<>();
        Function<Part, Item> item = part -> part.shared()
                ? shared.computeIfAbsent(part.name(), name -> new Item(part, random))
                : new Item(part, random);
        List<Group> groups = new ArrayList<>();
        for (Channel channel : design.channels()) {
            Group group = new Group(channel, new ArrayList<>(), new ArrayDeque<>());
            if (channel.fed()) {
                group.running().add(item.apply(design.supply()));
            }
            channel.members().forEach(part -> group.waiting().add(item.apply(part)));
            for (int i = 0; i < channel.need(); i++) {
                group.running().add(group.waiting().remove());
            }
            group.running().forEach(running -> running.start(0, false));
            groups.add(group);
        }
        double now = 0;
        while (groups.size() >= design.need()) {
            Collections.shuffle(groups, random);
            Group next = Collections.min(groups, Comparator.comparingDouble(group -> group.nextToFail().end));
            now = next.nextToFail().end;
            if (!next.replace(next.nextToFail(), design.warm(), random)) {
                groups.remove(next);
            }
        }
        return now;
    }

    @Test
    void aSimulationNeverDoesWorseThanOurFigureAndAgreesWithAnExactOne() {
        int exact = 0;
        for (int seed = 0; seed < DESIGNS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Design design = Design.of(random);
            double[] lives = DoubleStream.generate(() -> simulate(design, random))
                    .limit(RUNS)
                    .toArray();
            for (Check check : repository.valid(design.yaml()).checks()) {
                double excess = excessInSigmas(check, lives);
                assertThat(excess)
                        .as("%s of %s", check.headline(), design.yaml())
                        .isBetween(check.measure().bound() ? -NEVER : -4.5, 4.5);
                exact += check.measure().bound() ? 0 : 1;
            }
        }
        assertThat(exact).isGreaterThan(3 * DESIGNS / 2);
    }

    /** By how many standard errors our figure is better than the simulation. */
    private static double excessInSigmas(Check check, double[] lives) {
        double ours = check.measure().actual().orElseThrow();
        double shareError = Math.sqrt(0.25 / RUNS);
        if (check.requirement().kind() == Metric.RELIABILITY) {
            return (ours - shareReaching(Bench.MISSION_HOURS, lives)) / shareError;
        }
        if (check.requirement().kind() == Metric.LIFE) {
            // The curve may step across 60 % at this time.
            double tooLong = Math.max(0, 0.6 - shareReaching(ours * (1 - 1e-9), lives));
            double tooShort = Math.max(0, shareReaching(ours * (1 + 1e-9), lives) - 0.6);
            return (tooLong - tooShort) / shareError;
        }
        DescriptiveStatistics sample = new DescriptiveStatistics(lives);
        return (ours - sample.getMean()) / (sample.getStandardDeviation() / Math.sqrt(RUNS));
    }

    private static double shareReaching(double hours, double[] lives) {
        return Arrays.stream(lives).filter(life -> life >= hours).count() / (double) RUNS;
    }
}
