package dev.reliabilitygate.maven.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the report in headless Chromium, as a reviewer would. */
class BrowserTest {
    private static final String USE_THE_TABLE = """
            <script>
            const seen = [];
            const look = () => seen.push(document.querySelector("#rows td").textContent + " | " + document.getElementById("shown").textContent);
            const filter = (words) => { const box = document.getElementById("filter"); box.value = words; box.dispatchEvent(new Event("input")); look(); };
            look();
            document.querySelector(".parts th").click(); look();
            document.getElementById("next").click(); look();
            document.querySelector(".parts th").click(); look();
            filter("r9999");
            filter("onerror unrated");
            document.body.dataset.seen = seen.join("\\n");
            document.body.dataset.overflow = document.documentElement.scrollWidth > innerWidth;
            </script></body>""";

    @Test
    void aHundredThousandPartsCanBeSortedPagedAndFiltered(@TempDir Path folder) throws Exception {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(bin -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(bin, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (chromium.isEmpty()) {
            System.err.println("SKIPPED: index.html was not tried in a browser, because chromium is not on the PATH.");
        }
        assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
        Files.writeString(
                folder.resolve("bom.csv"),
                "Ref,Value,Footprint\nR1-R99998,1k,R_0603\nU1,STM32,LQFP-64\nK1,</script><img src=x onerror=document.body.remove()>,RF_Module\n");
        Files.writeString(
                folder.resolve("reliability.yaml"),
                "mission: {profile: car}\nunits: {board: {bom: {file: bom.csv}, require: {fit: 1}}}");
        Path page = Rendering.reports(folder, folder, folder.resolve("out")).resolve("index.html");
        Files.writeString(page, Files.readString(page).replace("</body>", USE_THE_TABLE));

        Document dom = open(chromium.get(), page, folder);

        assertThat(dom.body().attr("data-seen").lines().map(line -> line.replace(". All are in parts.csv.", "")))
                .containsExactly(
                        "U1 | Rows 1 to 100 of 100000",
                        "K1 | Rows 1 to 100 of 100000",
                        "R100 | Rows 101 to 200 of 100000",
                        "U1 | Rows 1 to 100 of 100000",
                        "R99998 | Rows 1 to 10 of 10, filtered from 100000",
                        "K1 | Rows 1 to 1 of 1, filtered from 100000");
        assertThat(dom.body().attr("data-overflow")).isEqualTo("false");
        assertThat(dom.select("img")).isEmpty();
    }

    private static Document open(Path chromium, Path page, Path scratch) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1200,900",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path dom = scratch.resolve("dom.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES))
                    .as("the browser finished")
                    .isTrue();
        } finally {
            browser.destroyForcibly();
        }
        return Jsoup.parse(Files.readString(dom));
    }
}
