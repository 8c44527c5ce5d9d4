package dev.reliabilitygate.internal.results;

/** A place in a user's file. Line and column count from 1; 0 means unknown. */
public record Place(String file, int line, int column) {
    public static Place of(String file) {
        return new Place(file, 0, 0);
    }

    /** The place as {@code path:line}. */
    public String fileAndLine() {
        return line == 0 ? file : file + ":" + line;
    }

    @Override
    public String toString() {
        return column == 0 ? fileAndLine() : fileAndLine() + ":" + column;
    }
}
