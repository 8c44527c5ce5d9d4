package dev.reliabilitygate.internal.results;

/** What became of a BOM's parts. */
public record BomCounts(String file, int notFitted, int rated, int ignored, int unrated) {

    public int fitted() {
        return rated + ignored + unrated;
    }

    @Override
    public String toString() {
        return fitted() + " fitted (" + rated + " rated, " + ignored + " ignored, " + unrated + " unrated), "
                + notFitted + " not fitted";
    }
}
