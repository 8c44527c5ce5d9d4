package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.design.Board;

/** What became of a BOM's parts. */
public record BomCounts(String file, int notFitted, int rated, int ignored, int unrated) {
    static BomCounts of(Board board) {
        int[] counts = new int[3];
        for (Board.Group group : board.groups()) {
            counts[
                            group.treatment() instanceof Board.Ignored
                                    ? 1
                                    : group.treatment() instanceof Board.Unrated ? 2 : 0] +=
                    group.entries().size();
        }
        return new BomCounts(board.file(), board.notFitted().size(), counts[0], counts[1], counts[2]);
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
