package dev.reliabilitygate.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.check.Gate;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every reader gets damaged copies of a sound file, and must answer with a result or a located error. */
class DamagedFilesTest extends InRepository {
    private static final int COPIES = Integer.getInteger("damagedCopies", 120);
    private static final List<String> SPLINTERS = List.of(
            "",
            "\n",
            "\"",
            "'",
            ",",
            ";",
            ":",
            "{",
            "}",
            "[",
            "]",
            "(",
            ")",
            "<",
            ">",
            "&",
            "*",
            "#",
            "-",
            "\\",
            "\t",
            "\0",
            " ",
            "0",
            "1",
            "e99",
            "e-99",
            "999999999999999999999",
            "µ",
            "\uD83D\uDE00",
            "%",
            "?",
            "|",
            "~");

    @ParameterizedTest
    @CsvSource({
        "everything.yaml,",
        "my-dies.csv,",
        "small-bom.csv,",
        "curve.csv,",
        "netlist.xml,small-bom.csv",
        "root.kicad_sch,small-bom.csv",
        "old.kicad_sch,small-bom.csv",
        "board.kicad_pcb,small-bom.csv",
        "board.net,small-bom.csv",
        "board.brd,small-bom.csv",
        "board.sch,small-bom.csv",
        "board.ipc,small-bom.csv",
        "spenvis_s2o.txt,curve.csv",
        "omere.dos,curve.csv",
        "shieldose2.out,curve.csv",
        "everything.lock,"
    })
    void noDamageGivesAnInternalError(String file, String inPlaceOf) throws IOException {
        if (inPlaceOf != null) {
            repository.write(
                    "everything.yaml",
                    Repository.fixture("everything.yaml")
                            .replace(inPlaceOf, file.endsWith(".ipc") ? "board.csv\n      layout: " + file : file)
                            .replace("voltage: 5 V", "stress: 0.3"));
        }
        assertThat(repository.checkFile("everything.yaml").errors()).isEmpty();
        if (file.endsWith(".lock")) {
            assertThat(Gate.freeze(repository.request(false, "everything.yaml")).locks())
                    .containsExactly(file);
        }
        String sound = Repository.read(repository.folder().resolve(file));
        Random random = new Random(file.hashCode());
        for (int i = 0; i < COPIES; i++) {
            String damaged = damage(random.nextBoolean() ? sound : damage(sound, random), random);
            repository.write(file, damaged);
            assertThat(Repository.lines(repository.checkFile("everything.yaml").errors()))
                    .as("damaged copy %d:%n%s", i, damaged)
                    .doesNotContain("internal error", "more memory", "Exception");
        }
    }

    private static String damage(String text, Random random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(random.nextInt(4) == 0 ? 60 : 3));
        String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
        return switch (random.nextInt(12)) {
            case 0 -> text.substring(0, from);
            case 1 -> text.substring(0, to) + text.substring(from);
            case 2, 3, 4 ->
                text.substring(0, from)
                        + text.substring(from)
                                .replaceFirst(
                                        "(?<=[ ,;])\\d[\\d.]*",
                                        List.of("0", "1e-90", "1e90", "1", "999999999", "0.9999999999999999999")
                                                .get(random.nextInt(6)));
            default -> text.substring(0, from) + splinter + text.substring(to);
        };
    }
}
