package dev.reliabilitygate.internal.life;

import dev.reliabilitygate.internal.life.laws.Exponential;
import dev.reliabilitygate.internal.life.laws.Law;
import dev.reliabilitygate.internal.life.laws.Lognormal;
import dev.reliabilitygate.internal.life.laws.Weibull;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.quantity.Probability;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A seeded random structure, both as blocks and as a simulation that shares no code with them. */
final class RandomDesign {
    private final Random random;
    private final Member root;
    private final Member supply;
    private double supplyLife;

    /** {@code life} draws how long the member runs after waiting for some hours; 0 or less if it died waiting. */
    record Member(Block block, DoubleUnaryOperator life) {}

    RandomDesign(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        supply = part();
        root = assembly(2);
    }

    Block block() {
        return Blocks.resolved(root.block());
    }

    double simulate() {
        supplyLife = supply.life().applyAsDouble(0);
        return root.life().applyAsDouble(0);
    }

    Member part() {
        double scale = 5e4 + 2e5 * random.nextDouble();
        double pace = random.nextBoolean() ? 0 : random.nextDouble();
        double shape = 0.6 + 2.5 * random.nextDouble();
        int kind = random.nextInt(4);
        Law law = kind == 0
                ? new Weibull(shape, scale)
                : kind == 1 ? new Lognormal(scale, shape / 3) : new Exponential(new Rate(1e9 / scale));
        DoubleSupplier draw = () -> scale
                * (kind == 1
                        ? Math.exp(random.nextGaussian() * shape / 3)
                        : Math.pow(-Math.log(1 - random.nextDouble()), kind == 0 ? 1 / shape : 1));
        return new Member(Blocks.atPace(Blocks.part(law, "part"), pace), wait -> draw.getAsDouble() - pace * wait);
    }

    /** The shared supply and standby groups are never put inside a spare. */
    private Member assembly(int depth) {
        int kind = random.nextInt(depth == 0 ? 4 : 7);
        return switch (kind) {
            case 0 -> part();
            case 1 -> new Member(Blocks.shared("supply", supply.block()), wait -> supplyLife);
            case 2, 3 -> standby();
            default ->
                voting(Stream.generate(() -> assembly(depth - 1))
                        .limit(2 + random.nextInt(2))
                        .toList());
        };
    }

    private Member voting(List<Member> members) {
        int need = 1 + random.nextInt(members.size());
        return new Member(
                Blocks.hot(need, blocks(members)),
                wait -> members.stream()
                        .mapToDouble(member -> member.life().applyAsDouble(wait))
                        .sorted()
                        .toArray()[members.size() - need]);
    }

    private Member standby() {
        Supplier<Member> member = () -> random.nextInt(3) == 0 ? voting(List.of(part(), part())) : part();
        int count = 2 + random.nextInt(3);
        List<Member> members = random.nextBoolean()
                ? Collections.nCopies(count, member.get())
                : Stream.generate(member).limit(count).toList();
        int need = 1 + random.nextInt(count - 1);
        boolean cold = random.nextBoolean();
        Probability changeover = random.nextBoolean() ? new Probability(1, 0) : new Probability(0.9, 0.1);
        Block block =
                cold ? Blocks.cold(need, blocks(members), changeover) : Blocks.warm(need, blocks(members), changeover);
        return new Member(block, wait -> {
            PriorityQueue<Double> ends = new PriorityQueue<>();
            members.subList(0, need).forEach(running -> ends.add(running.life().applyAsDouble(0)));
            for (Member spare : members.subList(need, count)) {
                double now = ends.element();
                double life = spare.life().applyAsDouble(cold ? 0 : now);
                if (life > 0) {
                    if (random.nextDouble() >= changeover.value()) {
                        return now;
                    }
                    ends.add(ends.remove() + life);
                }
            }
            return ends.element();
        });
    }

    private static List<Copies> blocks(List<Member> members) {
        return members.stream().map(member -> Copies.one(member.block())).toList();
    }
}
