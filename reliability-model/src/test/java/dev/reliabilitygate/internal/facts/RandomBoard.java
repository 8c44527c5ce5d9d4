package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.TestBoard.C_0603;
import static dev.reliabilitygate.TestBoard.R_0603;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.quantity.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded board of ordinary parts. Each has specific loads and ratings, of which some are near their limits and some are missing. */
record RandomBoard(List<Row> rows, int celsius, String standard) {
    /**
     * @param description has %s for its rating
     * @param rail its net beside ground; empty if it has none
     * @param loadKey the key of its {@code load} in a rule that names it; empty if it has none
     */
    record Row(
            String designator,
            String footprint,
            String description,
            double rating,
            String rail,
            String loadKey,
            double load,
            int krad) {
        String mpn() {
            return "ACME-" + designator.substring(0, 2) + "00";
        }

        Row scaled(double loads, double ratings) {
            return new Row(designator, footprint, description, rating * ratings, rail, loadKey, load * loads, krad);
        }
    }

    static RandomBoard of(int seed) {
        Random random = new Random(1000L * seed);
        List<Row> rows = new ArrayList<>();
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            rows.add(row(i, random));
        }
        return new RandomBoard(
                rows,
                pick(random, 25, 40, 60, 80),
                pick(random, "ecss-q-st-30-11", "nasa-eee-inst-002", "nasa-pd-ed-1201"));
    }

    private static Row row(int number, Random random) {
        String rail = pick(random, "+3V3", "+5V", "+12V", "SIGNAL");
        String volts = pick(random, "", "voltage: %s V", "voltage: %s V");
        double load = pick(random, 1, 3, 9);
        int krad = pick(random, 0, 5, 30, 100, 100);
        return switch (random.nextInt(7)) {
            case 0 ->
                new Row(
                        "C" + number,
                        C_0603,
                        "CAP CER 100NF %sV " + pick(random, "X5R", "X7R"),
                        pick(random, 10, 16, 50),
                        rail,
                        volts,
                        load,
                        0);
            case 1 ->
                new Row(
                        "C" + number,
                        "CP_Radial_D10.0mm_P5.00mm",
                        "CAP ALUM 470UF %sV 2000 Hrs @ 105C",
                        pick(random, 16, 35),
                        rail,
                        volts,
                        load,
                        0);
            case 2 ->
                new Row(
                        "C" + number,
                        "CP_EIA-3216-18_Kemet-A",
                        "CAP TANT 10UF %sV",
                        pick(random, 10, 25),
                        rail,
                        volts,
                        load,
                        0);
            case 3 ->
                new Row(
                        "R" + number,
                        R_0603,
                        "RES " + pick(random, "1K", "10K") + " OHM %sW",
                        0.1,
                        rail,
                        pick(random, "", "power: %s mW"),
                        8 * load,
                        0);
            case 4 -> new Row("Q" + number, "SOT-23", "MOSFET N-CH %sV", 30, "", "power: %s mW", 10 * load, krad);
            case 5 -> new Row("U" + number, "SOIC-8", "IC OPAMP", 0, "", "rise: %s C", 3 * load, krad);
            default -> new Row("F" + number, "Fuse_1206", "FUSE %sA", 2, "", "current: %s mA", 150 * load, 0);
        };
    }

    @SafeVarargs
    static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    RandomBoard with(List<Row> others, int boardCelsius) {
        return new RandomBoard(others, boardCelsius, standard);
    }

    /** Its checks are derating, dose margin, life and FIT, in that order. */
    TestBoard in(Repository repository) {
        TestBoard board = new TestBoard(repository)
                .at(celsius)
                .mission("radiation: {dose: 10 krad}")
                .require("derating: " + standard + ", dose-margin: 2, life: {at-least: 5 y, gamma: 50 %}, fit: 1e9");
        for (Row row : rows) {
            board.row(
                    row.designator(),
                    "",
                    row.footprint(),
                    row.mpn(),
                    row.description().formatted(Figures.plain(Figures.decimal(row.rating()))));
            board.between(row.rail().isEmpty() ? "A" : row.rail(), "GND");
            if (!row.loadKey().isEmpty()) {
                board.rule(row.designator(), "fides: {" + row.loadKey().formatted(row.load()) + "}");
            }
            if (row.krad() > 0) {
                board.rule(row.designator(), "radiation: {rating: " + row.krad() + " krad}");
            }
        }
        return board;
    }
}
