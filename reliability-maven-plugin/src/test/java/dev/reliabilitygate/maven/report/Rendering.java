package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.check.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** Checks a folder's reliability.yaml and writes its reports. */
final class Rendering {
    private Rendering() {}

    static Request request(Path folder, Path root) {
        return Request.in(folder)
                .root(root)
                .specs(List.of(folder.resolve("reliability.yaml")))
                .today(LocalDate.of(2027, 1, 1))
                .version("1.0")
                .build();
    }

    static Path reports(Path folder, Path root, Path output) throws IOException {
        Reports.write(Gate.check(request(folder, root)), output);
        return output;
    }
}
