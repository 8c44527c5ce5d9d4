package dev.reliabilitygate.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.input.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These run within the 256 MB heap that the POM gives the tests. */
class LimitsTest extends InRepository {
    private static final String BOARD = "mission: {profile: car}\nunits: {b: {bom: {file: bom}, require: {fit: 1}}}";

    private static String chain(int levels) {
        return "units:\n  n0: {weibull: {shape: 1, scale: 1e9 h}}\n"
                + IntStream.range(1, levels)
                        .mapToObj(i -> "  n" + i + ": {rate: 1 FIT, parts: [n" + (i - 1) + "]}\n")
                        .collect(Collectors.joining())
                + "  top: {parts: [n" + (levels - 1) + "], require: {mttf: 1 h}}\n";
    }

    @Test
    void deepNestingWorksUpToTheLimitAndIsRefusedPastIt() {
        assertThat(repository.actual(chain(249))).isCloseTo(1e9 / 249, relative(1e-8));
        assertThat(repository.errors(chain(1000))).contains("limit of 250 levels");
        assertThat(repository.errors("units: " + "[".repeat(100_000))).contains("limit of 64");
    }

    @Test
    void aliasesCannotMultiplyAFile() {
        String bomb = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 60)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                        .collect(Collectors.joining());
        assertThat(repository.errors(bomb)).contains("limit of 1000000 values");
        assertThat(repository.errors("a: &a x\nb: [" + "*a, ".repeat(100_001) + "]"))
                .contains("limit of 100000 aliases");
        assertThat(repository.errors("a: &a [*a]")).contains("no finished anchor");
    }

    @Test
    void largeFilesAreRefused() {
        assertThat(repository.errors("#".repeat(Limits.TEXT_BYTES + 1))).contains("limit of 8 MB");
        assertThat(repository.errors("units: [" + "a, ".repeat(1_100_000) + "]"))
                .contains("limit of 1000000 values");
        repository.write("bom", new byte[Limits.BOM_BYTES + 1]);
        assertThat(repository.errors(BOARD)).contains("limit of 32 MB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "R1-R999999999,1",
                "R1,999999999",
                "R1-R99999 C1-C99999 L1-L99999 D1-D99999 U1-U99999 J1-J99999,1"
            })
    void aRowCannotMultiplyABom(String row) {
        repository.write("bom", "Ref,Qty\n" + row + "\n");
        assertThat(repository.errors(BOARD)).contains("bom:2", "limit");
    }

    @Test
    void aTableOfTooManyRowsOrColumnsIsRefused() {
        repository.write("bom", "Ref,Qty\n" + "R1,1\n".repeat(Limits.ROWS + 1));
        assertThat(repository.errors(BOARD)).contains("limit of 600000 rows");
        repository.write("bom", "Ref,Qty\n" + ",".repeat(5_000_000));
        assertThat(repository.errors(BOARD)).contains("2000 columns");
    }

    @Test
    void aWorkbookCannotUnpackWithoutEnd() throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(repository.folder().resolve("bom")))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i <= Limits.UNPACKED_BYTES / Limits.MEGABYTE; i++) {
                zip.write(new byte[Limits.MEGABYTE]);
            }
        }
        assertThat(repository.errors(BOARD)).contains("unpacks to more than the limit");
    }

    @Test
    void sheetsCannotMultiplyASchematic() {
        for (int i = 0; i < 40; i++) {
            repository.write(
                    i == 0 ? "bom" : "s" + i,
                    "(kicad_sch " + (i == 39 ? "" : ("(sheet (property \"Sheetfile\" \"s" + (i + 1) + "\"))").repeat(2))
                            + ")");
        }
        assertThat(repository.errors(BOARD)).contains("limit of 10000 sheets");
    }

    @Test
    void includesAreBoundedAndMayNotCycle() {
        repository.write("a.yaml", "include: reliability.yaml");
        assertThat(repository.errors("include: a.yaml")).contains("reliability.yaml -> a.yaml -> reliability.yaml");
        IntStream.range(0, 300).forEach(i -> repository.write(i + ".yaml", "name: part"));
        assertThat(repository.errors("include: "
                        + IntStream.range(0, 300).mapToObj(i -> i + ".yaml").toList()))
                .contains("limit of 200 included files");
    }

    @Test
    void nothingOutsideTheRootIsReadThroughPathsOrLinks(@TempDir Path outside) throws IOException {
        Path secret = Files.writeString(outside.resolve("parts.yaml"), "units: {u: {rate: 1 FIT}}");
        Files.createSymbolicLink(repository.folder().resolve("link.yaml"), secret);
        for (String path : List.of(
                "link.yaml",
                secret.toString(),
                repository.folder().relativize(secret).toString(),
                "../absent.yaml")) {
            assertThat(repository.errors("include: " + path)).contains("outside reliability.root");
        }
    }
}
