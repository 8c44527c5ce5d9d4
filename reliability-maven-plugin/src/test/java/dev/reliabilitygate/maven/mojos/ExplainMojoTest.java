package dev.reliabilitygate.maven.mojos;

import static dev.reliabilitygate.maven.mojos.Builds.configured;
import static dev.reliabilitygate.maven.mojos.Builds.logOf;
import static dev.reliabilitygate.maven.mojos.Builds.namedCheck;
import static dev.reliabilitygate.maven.mojos.Builds.project;
import static dev.reliabilitygate.maven.mojos.Builds.session;
import static dev.reliabilitygate.maven.mojos.Builds.set;
import static dev.reliabilitygate.maven.mojos.Builds.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainMojoTest {
    @TempDir
    Path top;

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = " ")
    void withoutAUnitItSaysHowToNameOne(String unit) throws IOException {
        ExplainMojo mojo = configured(new ExplainMojo(), top);
        set(mojo, "unit", unit);
        assertThatThrownBy(mojo::execute).hasMessageContaining("-Dunit=NAME");
    }

    @Test
    void itRunsOnceAtTheTopAndFindsTheUnitsOfEveryModule() throws Exception {
        write(top.resolve("obc/reliability.yaml"), Builds.PASSES);
        MavenProject parent = project(top, "obc");
        ExplainMojo mojo = configured(new ExplainMojo(), parent, session(parent, project(top.resolve("obc"))));
        set(mojo, "execution", namedCheck("default-cli"));
        set(mojo, "unit", "cpu");
        mojo.execute();
        assertThat(logOf(mojo)).anyMatch(line -> line.contains("obc/reliability.yaml:1"));
    }

    @Test
    void aSpecThatCouldNotBeSearchedIsNamedInAWarning() throws Exception {
        write(top.resolve("reliability.yaml"), Builds.PASSES);
        write(top.resolve("bad.reliability.yaml"), "unitz: {}");
        ExplainMojo mojo = configured(new ExplainMojo(), top);
        set(mojo, "unit", "cpu");
        mojo.execute();
        assertThat(logOf(mojo)).anyMatch(line -> line.startsWith("WARN bad.reliability.yaml:1"));
    }
}
