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

    /** Resistors and capacitors of which no two have the same value. */
    static Path allDifferent(Path folder, int parts) throws IOException {
        StringBuilder csv = new StringBuilder("Reference,Value,Footprint\n");
        for (int i = 1; i <= parts; i++) {
            String size = SIZES[i / 2 % SIZES.length] + "Metric\n";
            csv.append(
                    i % 2 == 0
                            ? "R" + i + "," + i + "R,Resistor_SMD:R_" + size
                            : "C" + i + "," + i + "pF " + (i % 3 == 0 ? 16 : 50) + "V X7R,Capacitor_SMD:C_" + size);
        }
        Files.writeString(empty(folder).resolve("bom.csv"), csv);
        return spec(folder, "mission: {profile: car}\nunits:\n  board: {bom: {file: bom.csv}, require: {fit: 1e9}}\n");
    }

    /** A board as a distributor's export has it: 300 parts in 100 rows, with part numbers and descriptions. */
    static Path board(Path folder) throws IOException {
        List<String> others = List.of(
                "U,STM32F405,Package_QFP:LQFP-64_10x10mm_P0.5mm,STM32F405RGT6,IC MCU 32BIT 1MB FLASH 64LQFP",
                "U,AP2112K,Package_TO_SOT_SMD:SOT-23-5,AP2112K-3.3TRG1,IC REG LINEAR 3.3V 600MA SOT25",
                "U,TJA1042,Package_SO:SOIC-8_3.9x4.9mm_P1.27mm,TJA1042T,IC TRANSCEIVER HALF 1/1 8SO",
                "U,W25Q32,Package_SON:WSON-8-1EP_6x5mm_P1.27mm,W25Q32JVZPIQ,IC FLASH 32MBIT SPI 8WSON",
                "Q,BSS138,Package_TO_SOT_SMD:SOT-23,BSS138,MOSFET N-CH 50V 220MA SOT23-3",
                "D,SS34,Diode_SMD:D_SMC,SS34,DIODE SCHOTTKY 40V 3A SMC",
                "D,Green,LED_SMD:LED_0603_1608Metric,LTST-C190KGKT,LED GREEN CLEAR 0603 SMD",
                "FB,600R,Inductor_SMD:L_0603_1608Metric,BLM18AG601SN1D,FERRITE BEAD 600 OHM 0603 1LN",
                "Y,8MHz,Crystal:Crystal_SMD_5032-2Pin_5.0x3.2mm,ABM3-8.000MHZ-D2Y-T,CRYSTAL 8MHZ 18PF SMD",
                "J,Debug,Connector_PinHeader_2.54mm:PinHeader_2x05_P2.54mm_Vertical,61301021121,CONN HEADER VERT 10POS 2.54MM",
                "SW,Reset,Button_Switch_SMD:SW_SPST_PTS810,PTS810 SJM 250,SWITCH TACTILE SPST-NO 0.05A 16V",
                "F,500mA,Fuse:Fuse_1812_4532Metric,MF-MSMF050-2,PTC RESET FUSE 15V 500MA 1812");
        StringBuilder csv = new StringBuilder("Reference,Value,Footprint,MPN,Description\n");
        for (int row = 0; row < 100; row++) {
            int figure = E12[row % E12.length];
            int zeros = row / E12.length % 4;
            String ohms = figure + "0".repeat(zeros);
            String line = row < 28
                    ? others.get(row % others.size())
                    : row < 64
                            ? "R," + ohms + ",Resistor_SMD:R_0603_1608Metric,ERJ-3GEYJ" + figure + zeros + "V,RES SMD "
                                    + ohms + " OHM 5% 1/10W 0603"
                            : "C," + ohms + "pF,Capacitor_SMD:C_0402_1005Metric,GRM155R71H" + figure + zeros
                                    + "KA01D,CAP CER " + ohms + "PF 50V X7R 0402";
            String letters = line.substring(0, line.indexOf(','));
            csv.append(letters + (3 * row + 1) + "-" + letters + (3 * row + 3) + line.substring(letters.length()))
                    .append('\n');
        }
        Files.writeString(empty(folder).resolve("bom.csv"), csv);
        return spec(folder, "mission: {profile: car}\nunits:\n  board: {bom: {file: bom.csv}, require: {fit: 1e9}}\n");
    }

    /** A KiCad board of 5 MB: 300 parts on rails and signals, their tracks, and a pour. */
    static Path layout(Path folder) throws IOException {
        StringBuilder board =
                new StringBuilder("(kicad_pcb (version 20240108) (layers (0 \"F.Cu\" signal) (31 \"B.Cu\" signal))\n");
        for (int i = 1; i <= 300; i++) {
            String letter = i % 2 == 0 ? "R" : "C";
            board.append(
                            "(footprint \"%s_0603_1608Metric\" (property \"Reference\" \"%s%d\") (property \"Value\" \"%d%s\")\n"
                                    .formatted(
                                            letter,
                                            letter,
                                            i,
                                            E12[i / 2 % E12.length],
                                            i % 2 == 0 ? "k 0.1W" : "nF 16V X7R"))
                    .append(
                            "  (fp_line (start -0.8 0.4) (end 0.8 0.4) (stroke (width 0.1) (type solid)) (layer \"F.Fab\"))\n"
                                    .repeat(20))
                    .append(
                            "  (pad \"1\" smd rect (layers \"F.Cu\") (net 1 \"GND\")) (pad \"2\" smd rect (layers \"F.Cu\") (net 2 \"%s\")))\n"
                                    .formatted(i % 3 == 0 ? "N" + i : "+3V3"));
        }
        board.append("(segment (start 101.6 52.07) (end 104.14 52.07) (width 0.2) (layer \"F.Cu\") (net 2))\n"
                        .repeat(10_000))
                .append("(zone (filled_polygon (pts\n");
        while (board.length() < 5 << 20) {
            board.append("(xy 101.123456 52.654321)\n");
        }
        Files.writeString(empty(folder).resolve("board.kicad_pcb"), board.append("))))\n"));
        return spec(
                folder,
                "mission: {profile: car}\nunits:\n  board: {bom: {file: board.kicad_pcb}, require: {fit: 1e9}}\n");
    }
}
