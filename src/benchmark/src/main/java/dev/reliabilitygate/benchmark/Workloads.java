package dev.reliabilitygate.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Writes the repositories on which whole Maven runs are timed. */
final class Workloads {
    private static final String POM =
            "<project><modelVersion>4.0.0</modelVersion><groupId>benchmark</groupId><artifactId>design</artifactId><version>1</version><packaging>pom</packaging></project>";
    private static final int[] E12 = {10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82};
    private static final String[] SIZES = {"0402_1005", "0603_1608", "0805_2012", "1206_3216"};

    private Workloads() {}

    static Path empty(Path folder) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve("pom.xml"), POM);
        return folder;
    }

    static Path spec(Path folder, String text) throws IOException {
        Files.writeString(empty(folder).resolve("reliability.yaml"), text);
        return folder;
    }

    /** A dozen units with all three gates, and no BOM. */
    static String usual() {
        StringBuilder spec =
                new StringBuilder("mission: {duration: 10 y, profile: geo, radiation: {dose: 10 krad}}\nunits:\n");
        for (int i = 0; i < 5; i++) {
            spec.append("  ic")
                    .append(i)
                    .append(": {fides: {family: ic, type: digital, package: TSSOP20, placement: digital, rise: ")
                    .append(i)
                    .append(" C}, radiation: {rating: 50 krad}}\n");
            spec.append("  part")
                    .append(i)
                    .append(": {rate: ")
                    .append(i + 1)
                    .append(" FIT, standby-factor: 0.1, radiation: immune}\n");
        }
        return spec.append("  board: {parts: [ic0, ic1, ic2, ic3, ic4, part0, part1, part2, part3, part4]}\n")
                .append(
                        "  pair:\n    redundant: {of: board, count: 2, standby: warm}\n    require: {life: 10 y, dose-margin: 3, fit: 500}\n")
                .toString();
    }

    static Path copy(Path folder, Path example) throws IOException {
        empty(folder);
        for (String name : List.of("reliability.yaml", "board-bom.csv", "dose-depth.csv")) {
            Files.copy(example.resolve(name), folder.resolve(name));
        }
        return folder;
    }

    static Path specs(Path folder, int count) throws IOException {
        empty(folder);
        for (int i = 0; i < count; i++) {
            Files.writeString(
                    Files.createDirectories(folder.resolve("unit" + i)).resolve("reliability.yaml"), usual());
        }
        return folder;
    }

    /** One row for each part, drawn from about 850 different ones. */
    static Path bom(Path folder, int parts) throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("Reference,Value,Footprint,Qty,DNP\n");
        for (int i = 1; i <= parts; i++) {
            int kind = random.nextInt(20);
            String figure = E12[random.nextInt(E12.length)] + (random.nextBoolean() ? "0" : "");
            String size = SIZES[random.nextInt(SIZES.length)] + "Metric";
            if (kind < 9) {
                csv.append('R')
                        .append(i)
                        .append(',')
                        .append(figure)
                        .append(random.nextBoolean() ? "k" : "R")
                        .append(",Resistor_SMD:R_")
                        .append(size);
            } else if (kind < 17) {
                csv.append('C')
                        .append(i)
                        .append(',')
                        .append(figure)
                        .append(random.nextBoolean() ? "nF" : "pF")
                        .append(random.nextBoolean() ? " 16V" : " 50V")
                        .append(" X7R,Capacitor_SMD:C_")
                        .append(size);
            } else if (kind < 18) {
                csv.append('D').append(i).append(",1N4148W,Diode_SMD:D_SOD-123");
            } else {
                csv.append('U')
                        .append(i)
                        .append(",74HC")
                        .append(random.nextInt(100, 370))
                        .append(",Package_SO:TSSOP-20_4.4x6.5mm_P0.65mm");
            }
            csv.append(",1,\n");
        }
        Files.writeString(empty(folder).resolve("bom.csv"), csv);
        return spec(
                folder,
                "mission: {profile: geo}\nunits:\n  board:\n    bom:\n      file: bom.csv\n      rules:\n        - {match: {designator: \"*\"}, fides: {placement: digital}}\n        - {match: {designator: \"R*\"}, fides: {stress: 30 %}}\n    require: {fit: 1e9}\n");
    }
}
