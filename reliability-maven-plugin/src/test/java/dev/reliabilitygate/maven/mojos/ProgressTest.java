package dev.reliabilitygate.maven.mojos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void aLongRunSaysWhichSpecItIsOn() throws InterruptedException {
        RecordedLog log = new RecordedLog();
        try (Progress progress = new Progress(log, 5)) {
            progress.expect(500);
            progress.accept("obc/reliability.yaml");
            String line = log.lines.poll(1, TimeUnit.MINUTES);
            while (line != null && line.startsWith("Searching")) {
                line = log.lines.poll(1, TimeUnit.MINUTES);
            }
            assertThat(line).isEqualTo("Evaluating spec 1 of 500, obc/reliability.yaml ...");
        }
    }
}
