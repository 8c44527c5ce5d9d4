package dev.reliabilitygate.internal.draft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Draft;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstSpecTest extends InRepository {
    private Draft draft(String bom) {
        return FirstSpec.forBoms(
                List.of(repository.folder().resolve(bom)),
                "",
                repository.folder().resolve("reliability.yaml"),
                new Workspace(repository.folder(), repository.folder()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"small-bom.csv", "root.kicad_sch", "netlist.xml"})
    void theDraftPassesWithAFifthToSpare(String bom) {
        Check check = repository.first(draft(bom).text());
        assertThat(check.verdict()).isEqualTo(Verdict.PASS);
        assertThat(check.margin().orElseThrow()).isBetween(1.2, 1.215);
    }

    @Test
    void itsStubsWorkOnceTheyAreFilledIn() {
        repository.write("odd #1.csv", "Ref,Value,Footprint\nM1,\"Radio: \"\"A\"\"\nB\",RF_Module\nL1,10uH,L_1210\n");
        String text = draft("odd #1.csv").text();
        Check before = repository.first(text);
        assertThat(before.verdict()).isEqualTo(Verdict.INCOMPLETE);
        Check after = repository.first(
                text.replaceAll("# (- .*rate: )___", "$10").replaceAll("# (- .*placement: )___", "$1digital"));
        assertThat(after.verdict()).isEqualTo(Verdict.PASS);
        assertThat(after.measure().actual().orElseThrow())
                .isLessThan(before.measure().actual().orElseThrow());
    }

    @Test
    void theMinimalSpecPassesAndAMissingBomGivesNoDraft() {
        assertThat(repository.valid(FirstSpec.minimal().text()).verdict()).isEqualTo(Verdict.PASS);
        assertThat(Repository.lines(draft("absent.csv").errors())).contains("does not exist");
    }
}
