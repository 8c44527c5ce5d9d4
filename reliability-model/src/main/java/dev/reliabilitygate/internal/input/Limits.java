package dev.reliabilitygate.internal.input;

/** The sizes past which input is refused. docs/limits.md states them. */
public final class Limits {
    public static final int MEGABYTE = 1 << 20;
    public static final int TEXT_BYTES = 8 * MEGABYTE;
    public static final int BOM_BYTES = 32 * MEGABYTE;
    public static final int LAYOUT_BYTES = 128 * MEGABYTE;
    public static final int BYTES_PER_SPEC = 512 * MEGABYTE;
    public static final int UNPACKED_BYTES = 128 * MEGABYTE;
    public static final int SYNTAX_DEPTH = 64;
    public static final int YAML_NODES = 1_000_000;
    public static final int YAML_ALIASES = 100_000;
    public static final int INCLUDES = 200;
    public static final int UNIT_DEPTH = 250;
    public static final long COUNT = 1_000_000_000;
    public static final int DESIGNATOR_RANGE = 100_000;
    public static final int PARTS = 500_000;
    public static final int ROWS = 600_000;
    public static final int CELLS = 10_000_000;
    public static final int COLUMNS = 2_000;
    public static final int SHEETS = 10_000;
    public static final int DIAGNOSTICS = 500;

    private Limits() {}
}
