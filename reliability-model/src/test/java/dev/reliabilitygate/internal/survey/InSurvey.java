package dev.reliabilitygate.internal.survey;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;

/** A test of what the results say of a unit called {@code u}. */
abstract class InSurvey extends InRepository {
    /** Each unit is a line of YAML. The mission lasts 10 years at 40 C. */
    SpecResult surveyed(String... units) {
        return repository.valid(Bench.mission(40) + "units:\n  " + String.join("\n  ", units) + "\n");
    }

    UnitResult.Details details(String... units) {
        return details(surveyed(units));
    }

    static UnitResult.Details details(TestBoard board) {
        return details(board.check().result());
    }

    static UnitResult.Details details(SpecResult result) {
        return requireNonNull(Repository.unit(result, "u").details());
    }
}
