package dev.reliabilitygate.internal.remedy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Remedy;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each remedy is written into the spec, as a user would, and the gate is run again. */
class RemediesTest extends InRepository {
    private static final String PAIR =
            "units: {p: {rate: 350 FIT, standby-factor: 0.01}, g: {redundant: {of: p, count: 2, standby: hot}, require: {life: 100000 h}}}";
    private static final String SHIELDED =
            "mission: {duration: 5 y, radiation: {curve: omere.dos, shielding: 3 mm}}\nunits: {u: {rate: 1 FIT, radiation: {rating: 50 krad, shielding: 3.0 mm}, require: {dose-margin: 3}}}";
    private static final String HOT = """
            mission: {profile: hot}
            profiles: {hot: [{phase: on, duration: 1 y, powered: true, temperature: 80 C, humidity: 0 %, application: 1}]}
            units:
              cap: {fides: {family: capacitor, type: aluminium-liquid, placement: 1, stress: 90 %}}
              rest: {rate: 20 FIT}
              board: {parts: [cap, rest], require: {fit: 100}}
            """;

    private Remedy remedy(String yaml, Remedy.Kind kind) {
        Check miss = repository.first(yaml);
        assertThat(miss.verdict()).isEqualTo(Verdict.FAIL);
        return miss.remedies().stream()
                .filter(remedy -> remedy.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new AssertionError(miss.notes()));
    }

    private static String value(Remedy remedy) {
        return remedy.changes().get(remedy.changes().size() - 1).value();
    }

    private void assertMends(Remedy remedy, String changed) {
        Check check = repository.first(changed);
        assertThat(check.verdict()).isEqualTo(Verdict.PASS);
        assertThat(check.measure().actual().orElseThrow()).isCloseTo(remedy.actual(), relative(1e-9));
    }

    private void assertMends(String yaml, Remedy.Kind kind, String old) {
        Remedy remedy = remedy(yaml, kind);
        assertMends(remedy, yaml.replace(old, value(remedy)));
    }

    @Test
    void anotherStandby() {
        assertMends(PAIR, Remedy.Kind.STANDBY, "hot");
    }

    @Test
    void theFewestSpares() {
        String harder = PAIR.replace("100000 h", "400000 h");
        assertMends(harder, Remedy.Kind.SPARES, "2");
        assertThat(value(remedy(harder, Remedy.Kind.SPARES))).isEqualTo("4");
        assertThat(repository.first(harder.replace("2", "3")).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void theRateThatAPartWouldNeed() {
        assertMends(PAIR, Remedy.Kind.RATE, "350 FIT");
        // -ln(1 - sqrt(0.001)) / 100000 h is 321.3 FIT.
        assertThat(value(remedy(PAIR, Remedy.Kind.RATE))).isEqualTo("321 FIT");
    }

    @Test
    void theRateThatTheWholeUnitWouldNeed() {
        Remedy whole = repository.first(PAIR).remedies().stream()
                .filter(remedy -> remedy.text().contains("in all"))
                .findFirst()
                .orElseThrow();
        assertMends(whole, "units: {g: {rate: " + value(whole) + ", require: {life: 100000 h}}}");
    }

    @Test
    void aSpareWhereThereIsNone() {
        Remedy remedy = remedy("units: {p: {rate: 350 FIT, require: {life: 100000 h}}}", Remedy.Kind.REDUNDANCY);
        assertMends(remedy, PAIR.replace("2", remedy.changes().get(0).value()).replace("hot", value(remedy)));
    }

    @Test
    void aRatingOrAShielding() {
        for (String yaml : List.of(SHIELDED, SHIELDED.replace("dose-margin: 3", "life: 4 y"))) {
            assertMends(yaml, Remedy.Kind.RATING, "50 krad");
            assertMends(yaml, Remedy.Kind.SHIELDING, "3.0 mm");
        }
    }

    @Test
    void aRatingTogetherWithAnotherChangeWhereNeitherIsEnough() {
        String both = "mission: {duration: 100000 h, radiation: {dose: 10 krad}}\n"
                + PAIR.replace("0.01}", "0.01, radiation: {rating: 20 krad}}");
        Remedy remedy = remedy(both, Remedy.Kind.STANDBY);
        assertMends(
                remedy, both.replace("20 krad", remedy.changes().get(0).value()).replace("hot", value(remedy)));
    }

    @Test
    void fewerPartsLessStressOrACoolerBoard() {
        Remedy removal = remedy(HOT, Remedy.Kind.REMOVE);
        assertMends(removal, HOT.replace("[" + removal.changes().get(0).unit() + ", ", "["));
        assertMends(HOT, Remedy.Kind.DERATE, "90 %");
        Remedy cooling = remedy(HOT, Remedy.Kind.COOL);
        assertMends(
                cooling,
                HOT.replace("80 C", 80 - Integer.parseInt(value(cooling).replace(" C", "")) + " C"));
    }

    @Test
    void nothingIsOfferedThatWouldNotMeetTheRequirement() {
        assertThat(repository.first(PAIR.replace("100000 h", "1e7 h")).remedies())
                .extracting(Remedy::kind)
                .containsOnly(Remedy.Kind.RATE);
    }

    @Test
    void aSinglePointOfFailureOutranksALargerRedundantRate() {
        Check miss = repository.first(
                "units: {big: {rate: 1000 FIT}, small: {rate: 100 FIT}, pair: {redundant: {of: big, count: 2}}, all: {parts: [pair, small], require: {life: 20000 h}}}");
        double pair = -Math.log1p(-Math.pow(Math.expm1(-0.02), 2));
        assertThat(miss.contributors())
                .extracting(contributor -> contributor.part().label())
                .containsExactly("small", "big");
        assertThat(miss.contributors().get(0).importance()).isCloseTo(0.002 / (0.002 + pair), relative(1e-9));
    }

    @Test
    void aRatingBesideADistributionPassesAsItIsWorded() {
        int offered = 0;
        for (String law : List.of(
                "variation: 0.1",
                "lognormal: {median: 30 krad, sigma: 0.2}",
                "normal: {mean: 30 krad, sigma: 3 krad}",
                "test: {units: 9, failed: 1, dose: 25 krad}")) {
            for (String need : List.of("dose-margin: 3", "life: 5 y", "reliability: 99.9 %")) {
                String radiation = "{rating: 20 krad, " + law + "}";
                String yaml =
                        "mission: {duration: 5 y, radiation: {dose: 28 krad}}\nunits: {u: {rate: 1 FIT, radiation: "
                                + radiation + ", require: {" + need + "}}}";
                for (Remedy remedy : repository.first(yaml).remedies()) {
                    if (remedy.kind() == Remedy.Kind.RATING) {
                        offered++;
                        assertThat(remedy.changes().subList(1, remedy.changes().size()))
                                .extracting(Remedy.Change::key, Remedy.Change::value)
                                .containsExactly(
                                        org.assertj.core.groups.Tuple.tuple(law.substring(0, law.indexOf(':')), ""));
                        assertMends(
                                remedy,
                                yaml.replace(
                                        radiation,
                                        "{rating: " + remedy.changes().get(0).value() + "}"));
                    }
                }
            }
        }
        assertThat(offered).isEqualTo(12);
    }
}
