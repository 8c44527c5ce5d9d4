package dev.reliabilitygate.maven.mojos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecNamesTest {

    @ParameterizedTest
    @CsvSource({
        "reliability.yaml, true",
        "a/b/Reliability.YML, true",
        "psu.reliability.yaml, true",
        "psu-reliability.yaml, false",
        "reliability.yaml.bak, false"
    })
    void theUsualNamesAreSpecsAtAnyDepthAndInAnyLetterCase(String path, boolean isASpec) {
        assertThat(new SpecNames(null, null).includes(path)).isEqualTo(isASpec);
        assertThat(new SpecNames(List.of(), null).includes(path)).isEqualTo(isASpec);
    }

    @Test
    void includesReplaceTheUsualNames() {
        SpecNames names = new SpecNames(List.of("specs/*.yaml"), null);
        assertThat(names.includes("specs/psu.yaml")).isTrue();
        assertThat(names.includes("reliability.yaml")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "drafts",
                "drafts/",
                "drafts/**",
                "./Drafts",
                " drafts\\old ",
                "**/old",
                "**/drafts",
                "other,drafts",
                "{drafts,other}"
            })
    void eachWayToNameAFolderExcludesWhatIsInIt(String glob) {
        SpecNames names = new SpecNames(null, List.of(glob));
        assertThat(names.excludes("drafts/old/reliability.yaml")).isTrue();
        assertThat(names.excludes("drafts-2/reliability.yaml")).isFalse();
    }

    @Test
    void aGlobThatCannotBeReadIsRefusedByItsParameter() {
        assertThatThrownBy(() -> new SpecNames(null, List.of("[a")))
                .isInstanceOf(BadParameter.class)
                .hasMessageStartingWith("reliability.excludes: '[a' is not a glob");
    }
}
