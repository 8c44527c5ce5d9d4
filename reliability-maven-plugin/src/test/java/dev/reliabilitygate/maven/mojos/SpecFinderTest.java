package dev.reliabilitygate.maven.mojos;

import static dev.reliabilitygate.maven.mojos.Builds.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecFinderTest {
    @TempDir
    Path root;

    private void file(String path, String text) throws IOException {
        write(root.resolve(path), text);
    }

    /** It leaves out the module "other", and the build folder "out". */
    private SpecFinder finder(String... excludes) {
        return new SpecFinder(
                root, root, new SpecNames(null, List.of(excludes)), Set.of(root.resolve("other")), root.resolve("out"));
    }

    private SpecFinder searched(String... excludes) throws IOException {
        SpecFinder finder = finder(excludes);
        finder.search(false);
        return finder;
    }

    private List<String> names(List<Path> files) {
        return files.stream().map(file -> FolderMojo.relative(root, file)).toList();
    }

    private List<String> strays(String... excludes) throws IOException {
        return searched(excludes).strays().stream()
                .map(stray -> FolderMojo.relative(root, stray.path()) + " " + stray.reason())
                .toList();
    }

    private void submodule(String path) throws IOException {
        file(".gitmodules", "[submodule \"s\"]\n\tpath = " + path + "\n");
    }

    @Test
    void specsComeInTheOrderOfTheirPaths() throws Exception {
        for (String path : List.of("b/reliability.yaml", "reliability.yaml", "a/reliability.yaml")) {
            file(path, "");
        }
        assertThat(names(searched().specs()))
                .containsExactly("a/reliability.yaml", "b/reliability.yaml", "reliability.yaml");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {".old/reliability.yaml", "other/reliability.yaml", "out/reliability.yaml", "._a.reliability.yaml"
            })
    void hiddenFilesOtherModulesAndTheBuildFolderArePassedOverInSilence(String path) throws IOException {
        file(path, Builds.PASSES);
        assertThat(searched().specs()).isEmpty();
        assertThat(strays()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "Cargo.toml"})
    void aTargetBesideABuildFileIsPassedOverInSilence(String buildFile) throws IOException {
        file("fw/" + buildFile, "");
        file("fw/target/reliability.yaml", "");
        assertThat(searched().specs()).isEmpty();
        assertThat(strays()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"target", "boards/target"})
    void aSpecUnderAnyOtherTargetIsAStrayUnlessItIsExcluded(String folder) throws IOException {
        file(folder + "/reliability.yaml", "");
        file(folder + "/reliability.lock", "");
        assertThat(strays()).singleElement().asString().contains("lies under a folder named target");
        assertThat(searched().locks()).isEmpty();
        assertThat(strays(folder)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "psu-reliability.yaml, 'units: {}'",
        "relaibility.yml, 'Units : {}'",
        "reliability.yaml.txt, 'units: {}'",
        "reliability.yml.txt, 'units: {}'",
        "design.yaml, 'units: {u: {require: {}}}'"
    })
    void aFileThatLooksLikeASpecIsAStrayUnlessItIsExcluded(String name, String text) throws IOException {
        file(name, text);
        assertThat(strays()).singleElement().asString().startsWith(name + " looks like a spec");
        assertThat(strays(name)).isEmpty();
    }

    @Test
    void aStrayIsKnownInUtf16Too() throws Exception {
        Files.writeString(root.resolve("design.yaml"), Builds.PASSES, StandardCharsets.UTF_16);
        assertThat(strays()).hasSize(1);
    }

    @Test
    void theYamlOfOtherToolsIsNoStray() throws Exception {
        file("plot.yaml", "units: mm");
        file("reliability-ci.yml", "require: [build]");
        assertThat(strays()).isEmpty();
    }

    @Test
    void aLockIsKnownByItsNameOrItsHeading() throws Exception {
        file("reliability.lock", "");
        file("psu.reliability.lock", "");
        file("design.lock", "# Written by reliability:freeze");
        file("Cargo.lock", "# Written by Cargo");
        assertThat(names(searched().locks()))
                .containsExactly("design.lock", "psu.reliability.lock", "reliability.lock");
    }

    @Test
    void inAReleaseNoGlobHidesAFrozenSpec() throws Exception {
        for (String path : List.of("old/a.reliability.yaml", "old/a.reliability.lock", "old/b.reliability.yaml")) {
            file(path, "");
        }
        SpecFinder release = finder("old");
        release.search(true);
        assertThat(names(release.specs())).containsExactly("old/a.reliability.yaml");
        assertThat(searched("old").specs()).isEmpty();
    }

    @Test
    void aSubmoduleIsAStrayUntilItIsCheckedOut() throws Exception {
        submodule("boards/psu");
        assertThat(strays())
                .singleElement()
                .asString()
                .startsWith("boards/psu is a git submodule that is not checked out");
        file("boards/psu/.git", "");
        assertThat(strays()).hasSize(1);
        file("boards/psu/README.md", "");
        assertThat(strays()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {".tools/lint", "other/lib", "../beside", "vendor"})
    void aSubmoduleThatWouldNotBeSearchedIsNoStray(String path) throws IOException {
        submodule(path);
        assertThat(strays("vendor/**")).isEmpty();
    }

    @Test
    void aModuleFindsItsOwnSubmoduleAlthoughItsParentIsLeftOut() throws Exception {
        submodule("obc/lib");
        Path module = Files.createDirectory(root.resolve("obc"));
        SpecFinder finder =
                new SpecFinder(module, root, new SpecNames(null, null), Set.of(root), module.resolve("target"));
        finder.search(false);
        assertThat(finder.strays()).hasSize(1);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A link needs a privilege there")
    void aLinkWithinTheRootIsFollowedAndALoopIsNot() throws IOException {
        file(".store/reliability.yaml", "");
        Files.createSymbolicLink(root.resolve("psu"), root.resolve(".store"));
        Files.createSymbolicLink(root.resolve("loop"), root);
        assertThat(names(searched().specs())).containsExactly("psu/reliability.yaml");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A link needs a privilege there")
    void aLinkToAFolderOutsideTheRootIsAStrayAndNotSearched(@TempDir Path outside) throws IOException {
        write(outside.resolve("reliability.yaml"), "");
        Files.createSymbolicLink(root.resolve("psu"), outside);
        assertThat(searched().specs()).isEmpty();
        assertThat(strays()).singleElement().asString().startsWith("psu links to a folder outside reliability.root");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A link needs a privilege there")
    void aLinkToAFileOutsideTheRootOrToNothingIsNotRead(@TempDir Path outside) throws IOException {
        Files.createSymbolicLink(root.resolve("design.yaml"), write(outside.resolve("design.yaml"), Builds.PASSES));
        Files.createSymbolicLink(root.resolve("gone.yaml"), root.resolve("nothing"));
        assertThat(strays()).isEmpty();
    }

    @Test
    void anUnreadableFolderStopsTheSearchUnlessItIsLeftOut() throws Exception {
        IOException denied = new AccessDeniedException("locked");
        assertThatThrownBy(() -> finder().visitFileFailed(root.resolve("locked"), denied))
                .isSameAs(denied);
        assertThat(finder("locked").visitFileFailed(root.resolve("locked"), denied))
                .isEqualTo(FileVisitResult.CONTINUE);
        assertThat(finder().visitFileFailed(root.resolve(".locked"), denied)).isEqualTo(FileVisitResult.CONTINUE);
    }

    @Test
    void aDirectoryThatDoesNotExistIsRefused() {
        SpecFinder finder =
                new SpecFinder(root.resolve("typo"), root, new SpecNames(null, null), Set.of(), root.resolve("out"));
        assertThatThrownBy(() -> finder.search(false))
                .isInstanceOf(BadParameter.class)
                .hasMessageContainingAll("reliability.directory", "is not a folder");
    }
}
