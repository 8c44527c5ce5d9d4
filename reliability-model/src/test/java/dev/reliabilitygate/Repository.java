package dev.reliabilitygate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.check.Request;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;
import dev.reliabilitygate.internal.results.Verdict;
import dev.reliabilitygate.internal.spec.SpecReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scratch repository in which a test writes specs and checks them. */
public record Repository(Path folder) {
    public static final LocalDate TODAY = LocalDate.of(2027, 3, 31);
    public static final Path FIXTURES = Path.of("src/test/resources/files");

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String fixture(String name) {
        return read(FIXTURES.resolve(name));
    }

    /** With a copy of every file in the folder. */
    public Repository with(Path source) {
        try (Stream<Path> files = Files.list(source)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> write(file.getFileName().toString(), read(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public Request request(boolean release, String... specs) {
        return Request.in(folder)
                .specs(Stream.of(specs).map(folder::resolve).toList())
                .release(release)
                .today(TODAY)
                .version("1.0")
                .build();
    }

    public SpecResult checkFile(String name) {
        return Gate.check(request(false, name)).specs().get(0);
    }

    public SpecResult check(String yaml) {
        write("reliability.yaml", yaml);
        return checkFile("reliability.yaml");
    }

    public SpecResult valid(String yaml) {
        SpecResult result = check(yaml);
        assertThat(result.errors()).isEmpty();
        return result;
    }

    public Check first(String yaml) {
        return valid(yaml).checks().get(0);
    }

    public double actual(String yaml) {
        return first(yaml).measure().actual().orElseThrow();
    }

    /** The errors of a spec that must be invalid, a line each. */
    public String errors(String yaml) {
        SpecResult result = check(yaml);
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        return lines(result.errors());
    }

    public String warnings(String yaml) {
        return lines(valid(yaml).warnings());
    }

    public static String lines(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining("\n"));
    }

    public static UnitResult unit(SpecResult result, String name) {
        return result.units().stream()
                .filter(unit -> unit.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The design of a spec that must be valid, as it is before any check. */
    public Design design(String yaml) {
        Diagnostics diagnostics = new Diagnostics();
        Design design = SpecReader.read(write("reliability.yaml", yaml), new Workspace(folder, folder), diagnostics);
        assertThat(design).as(lines(diagnostics.sorted())).isNotNull();
        return design;
    }
}
