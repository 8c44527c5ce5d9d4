package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One shared item is one member of a group. */
class SharedMembersTest extends InRepository {
    private static String spec(String group, String reliability) {
        return """
                mission: {duration: 10 y}
                units:
                  top:
                    require: {reliability: %s}
                    redundant: {%s}
                  p: {rate: 5000 FIT}
                  s: {rate: 5000 FIT, shared: true}
                """.formatted(reliability, group);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "of: s, count: 6, need: 2",
                "of: [s, p, s], need: 2",
                "of: [p, s, s], standby: cold",
                "of: s, count: 2, standby: cold"
            })
    void oneItemAsSeveralMembersIsRefusedWithTheWayOut(String group) {
        assertThat(repository.errors(spec(group, "50 %")))
                .contains("reliability.yaml:5:", "'s' is shared", "several members of 'top'", "remove its 'shared'");
    }

    @Test
    void aRemedyAddsNoCopyOfASharedMember() {
        // With s counted twice, 2 of 3 would give 64.5 %. The two real members give 41.6 %.
        assertThat(remedies("of: [p, s], need: 2")).doesNotContain("more spare");
        assertThat(remedies("of: [s, p], need: 2")).contains("1 more spare like the last");
    }

    private String remedies(String group) {
        return Repository.lines(repository.first(spec(group, "50 %")).notes());
    }
}
