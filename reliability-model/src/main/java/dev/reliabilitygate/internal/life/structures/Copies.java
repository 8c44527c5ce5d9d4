package dev.reliabilitygate.internal.life.structures;

/** Independent copies of a block. In a series the count may be a fraction, which raises R to that power. */
public record Copies(Block block, double count) {
    public static Copies one(Block block) {
        return new Copies(block, 1);
    }
}
