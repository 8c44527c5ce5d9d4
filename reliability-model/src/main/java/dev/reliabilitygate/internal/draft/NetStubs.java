package dev.reliabilitygate.internal.draft;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.design.Board;
import dev.reliabilitygate.internal.fides.Assumption;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.parts.nets.NetNames;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Drafts the few lines of {@code nets} on which most FIT hangs. */
final class NetStubs {
    private static final int MOST = 5;

    /** A net with less than this share of what hangs on all unnamed nets is left to the line for every other net. */
    private static final double LEAST_SHARE = 0.03;

    private NetStubs() {}

    /** Empty if the board has no nets, or they are all known. */
    static String of(Board board) {
        Map<String, Double> fits = new LinkedHashMap<>();
        Map<String, List<String>> parts = new HashMap<>();
        for (Board.Group group : board.groups()) {
            Prediction fides = group.part().fides();
            Assumption stress = fides == null
                    ? null
                    : fides.assumptions().stream()
                            .filter(assumed -> assumed.key().equals("stress"))
                            .findFirst()
                            .orElse(null);
            if (fides == null || stress == null) {
                continue;
            }
            double atStake = fides.atStake(stress);
            for (BomEntry entry : group.entries()) {
                for (String net : entry.pads().nets().size() == 2 ? entry.pads().nets() : List.<String>of()) {
                    if (NetNames.read(net).isEmpty()) {
                        fits.merge(net, atStake, Double::sum);
                        parts.computeIfAbsent(net, key -> new ArrayList<>()).add(entry.designator());
                    }
                }
            }
        }
        if (fits.isEmpty()) {
            return "";
        }
        double least = LEAST_SHARE
                * fits.values().stream().mapToDouble(Double::doubleValue).sum();
        StringBuilder text = new StringBuilder(
                "      nets:                   # the highest voltage of each, or {min: -1 V, max: 60 V}; a stress also needs the part's rating\n");
        fits.entrySet().stream()
                .filter(net -> net.getValue() >= least)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST)
                .forEach(net -> text.append("        # ")
                        .append(Words.yaml(net.getKey()))
                        .append(": ___ V     # ")
                        .append(Figures.fit(net.getValue()))
                        .append(" at stake in ")
                        .append(Words.oneLine(Words.some(requireNonNull(parts.get(net.getKey())), 4)))
                        .append('\n'));
        return text.append(
                        "        # \"*\": ___ V     # every other net whose name says nothing; state all that may be higher\n")
                .toString();
    }
}
