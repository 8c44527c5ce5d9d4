package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.design.Board;

/** What became of a BOM's parts. */
public record BomCounts(String file, int notFitted, int rated, int ignored, int unrated) {
    static BomCounts of(Board board) {
        return new BomCounts(
                board.file(),
                board.notFitted().size(),
                board.count(Board.Rated.class) + board.count(Board.Delegated.class),
                board.count(Board.Ignored.class),
                board.count(Board.Unrated.class));
    }

    public int fitted() {
        return rated + ignored + unrated;
    }

    @Override
    public String toString() {
        return fitted() + " fitted (" + rated + " rated, " + ignored + " ignored, " + unrated + " unrated), "
                + notFitted + " not fitted";
    }
}
