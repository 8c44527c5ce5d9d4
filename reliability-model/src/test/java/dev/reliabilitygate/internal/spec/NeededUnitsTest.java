package dev.reliabilitygate.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.results.Verdict;
import org.junit.jupiter.api.Test;

class NeededUnitsTest extends InRepository {
    private static final String INCLUDING = "include: other.yaml\nunits: {own: {rate: 1 FIT, require: {fit: 2}}}";

    @Test
    void anIncludedUnitThatRequiresSomethingIsCheckedThoughNothingHoldsIt() {
        repository.write("other.yaml", "units: {theirs: {rate: 30 FIT, require: {fit: 20}}}");
        assertThat(repository.valid(INCLUDING).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aKeyThatStandsAsAnIncludedUnitIsRefusedIfAnyOfItsOwnKeysIsNoUnits() {
        repository.write("other.yaml", "units: {bom: {file: a.csv, accept-assumptions: reviewed}}");
        assertThat(repository.errors(INCLUDING)).contains("'bom' is a key of a unit");
    }

    @Test
    void anIncludedMissionIsSaidToBeUnusedByTheSpecThatIsChecked() {
        repository.write("other.yaml", "mission: {duration: 1 y}");
        assertThat(repository.warnings(INCLUDING)).contains("its mission is not used by reliability.yaml");
    }

    @Test
    void nestingIsHeldToItsLimitAlongTheDeepestPathWhenInnerUnitsAreWrittenFirst() {
        StringBuilder spec = new StringBuilder("units:\n  u0: {rate: 1 FIT}\n");
        for (int level = 1; level <= Limits.UNIT_DEPTH; level++) {
            spec.append("  u%s: {parts: [u%s, u0]}\n".formatted(level, level - 1));
        }
        assertThat(repository.errors(spec.toString())).contains("the nesting of units is deeper than the limit");
    }
}
