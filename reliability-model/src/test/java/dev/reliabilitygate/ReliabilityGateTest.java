package dev.reliabilitygate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReliabilityGateTest extends InRepository {
    @Test
    void aFindingCarriesItsFigures() {
        Path spec = repository.write("reliability.yaml", "units: {u: {rate: 30 FIT, require: {fit: 20}}}");
        Assessment assessment = ReliabilityGate.check(spec, repository.folder());
        assertThat(assessment.passed()).isFalse();
        assertThat(assessment.warnings()).isEmpty();
        assertThat(assessment.findings())
                .extracting(Finding::actual, Finding::required, Finding::lowerBound)
                .containsExactly(tuple(30.0, 20.0, false));
        assertThat(LibraryExample.problems(repository.folder())).containsExactly("u fit: fail");
    }

    @Test
    void aMissingSpecIsAnErrorAndNoException() {
        assertThat(LibraryExample.problems(repository.folder()))
                .singleElement()
                .asString()
                .contains("reliability.yaml", "does not exist");
    }

    @Test
    void theManualShowsTheExampleThatIsCompiledHere() {
        String manual = Repository.read(Path.of("../docs/library.md"));
        String shown =
                manual.substring(manual.indexOf("```java") + 7, manual.indexOf("```", manual.indexOf("```java") + 7));
        assertThat(Repository.read(Path.of("src/test/java/dev/reliabilitygate/LibraryExample.java")))
                .containsIgnoringWhitespaces(shown);
    }
}
