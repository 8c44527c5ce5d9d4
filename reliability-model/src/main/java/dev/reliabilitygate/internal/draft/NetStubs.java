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

    private final Map<String, Double> fits = new LinkedHashMap<>();
    private final Map<String, List<String>> parts = new HashMap<>();

    private NetStubs() {}

    /** Empty if the board has no nets, or they are all known. */
    static String of(Board board) {
        NetStubs stubs = new NetStubs();
        board.groups().forEach(stubs::add);
        return stubs.fits.isEmpty() ? "" : stubs.text();
    }

    /** Only a part whose stress is assumed has something at stake. */
    private void add(Board.Group group) {
        Prediction fides = group.part().fides();
        if (fides == null) {
            return;
        }
        for (Assumption assumed : fides.assumptions()) {
            if (assumed.key().equals("stress")) {
                double atStake = fides.atStake(assumed);
                group.entries().forEach(entry -> add(entry, atStake));
            }
        }
    }

    /** Nets give a voltage only to a part that lies between two. */
    private void add(BomEntry entry, double atStake) {
        if (entry.pads().nets().size() != 2) {
            return;
        }
        for (String net : entry.pads().nets()) {
            if (NetNames.read(net).isEmpty()) {
                fits.merge(net, atStake, Double::sum);
                parts.computeIfAbsent(net, key -> new ArrayList<>()).add(entry.designator());
            }
        }
    }

    private String text() {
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
