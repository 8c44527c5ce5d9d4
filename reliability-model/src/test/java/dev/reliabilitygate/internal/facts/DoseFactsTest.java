package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.internal.facts.Account.rated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which dose rating and which place count for a part. */
class DoseFactsTest {
    private final FactMerger merger = new FactMerger(Identity.stated(Kind.IC, Technology.UNKNOWN), null);
    private int order;

    private Origin next(boolean specific) {
        order++;
        return new Origin(Source.RULE, new Location("spec", order, 0), specific, order);
    }

    private List<Conflict.Type> conflicts() {
        return merger.conflicts().stream().map(Conflict::type).toList();
    }

    private static Radiation taking(double rad) {
        return new Radiation(false, null, List.of(), null, new Dose(rad));
    }

    private void place(double rad, boolean specific) {
        merger.offer(new Statement<>(Statement.Topic.DOSE, taking(rad), rad + " rad", -rad, next(specific)));
    }

    @Test
    void aGeneralRatingDoesNotImproveOnASpecificOne() {
        merger.offer(Statement.ofRating(rated(5000), next(true)));
        merger.offer(Statement.ofRating(rated(50_000), next(false)));
        assertThat(merger.merge(Radiation.UNKNOWN).radiation()).isEqualTo(rated(5000));
        assertThat(merger.conflicts())
                .extracting(conflict -> conflict.offer().key())
                .containsExactly("dose-rating");
        assertThat(merger.trail().statements())
                .extracting(Statement::value)
                .singleElement()
                .isEqualTo(rated(5000));
    }

    @Test
    void aGeneralImmunityDoesNotImproveOnASpecificRating() {
        merger.offer(Statement.ofRating(rated(5000), next(true)));
        merger.offer(Statement.ofRating(Radiation.IMMUNE, next(false)));
        assertThat(merger.merge(Radiation.UNKNOWN).radiation()).isEqualTo(rated(5000));
    }

    @Test
    void aRatingAndAPlaceDoNotCompete() {
        merger.offer(Statement.ofRating(rated(5000), next(true)));
        place(100, true);
        assertThat(merger.merge(taking(900)).radiation()).isEqualTo(rated(5000).placedAs(taking(100)));
    }

    @Test
    void aPartWithNoPlaceOfItsOwnSitsWhereItsBoardDoes() {
        merger.offer(Statement.ofRating(rated(5000), next(true)));
        assertThat(merger.merge(taking(900)).radiation()).isEqualTo(rated(5000).placedAs(taking(900)));
    }

    @Test
    void aRatingIsNoPlace() {
        assertThat(rated(5000).hasPlace()).isFalse();
        assertThat(taking(100).hasPlace()).isTrue();
    }

    @Test
    void aGeneralLawThatIsOverruledIsWarnedOfAndKeptInTheTrail() {
        Statement<Radiation> own = Statement.ofRating(rated(5000), next(true));
        Statement<Radiation> law = Statement.ofLaw(rated(5000), next(false));
        merger.offer(own);
        merger.overrule(law);
        merger.merge(Radiation.UNKNOWN);
        assertThat(conflicts()).containsExactly(Conflict.Type.OVERRULED);
        assertThat(merger.trail().displacedBy(own)).containsExactly(law);
    }
}
