package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.handbook.HandbookRate;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Rate;

/**
 * One way in which a part gets a failure rate. Every sum of rates and every life knows these three sorts, so a new way implements
 * {@link Predicted} or {@link ByLaw}, and nothing else has to count it.
 */
public sealed interface RateModel permits RateModel.Predicted, RateModel.ByLaw, RateModel.AsUnit {
    /** The model in a few words. */
    String words();

    /** A constant rate that a method predicts. */
    sealed interface Predicted extends RateModel {
        /** A switch over this names every place that must explain a new method. */
        enum Method {
            FIDES("FIDES 2022", Tables.PROVENANCE),
            HANDBOOK("MIL-HDBK-217F Notice 2, parts count", HandbookRate.PROVENANCE);

            private final String title;
            private final String provenance;

            Method(String title, String provenance) {
                this.title = title;
                this.provenance = provenance;
            }

            public String title() {
                return title;
            }

            /** Where its constants come from, as the reports must say. */
            public String provenance() {
                return provenance;
            }
        }

        Method method();

        Rate rate(Basis basis);

        /** While it waits as a spare. */
        Rate standby();

        /** The kind of part that the method rates it as. */
        Kind kind();

        /** The row of the method's tables, as a spec would write it; empty if it has none. */
        String type();
    }

    /** A law that the spec gives. */
    sealed interface ByLaw extends RateModel {
        StatedLaw law();

        @Override
        default String words() {
            return law().key() + " " + law().words();
        }
    }

    record Fides(Prediction prediction) implements Predicted {
        @Override
        public Method method() {
            return Method.FIDES;
        }

        @Override
        public String words() {
            return prediction.model();
        }

        @Override
        public Rate rate(Basis basis) {
            return basis == Basis.WORST_CASE ? prediction.worstCase() : prediction.nominal();
        }

        @Override
        public Rate standby() {
            return prediction.standby();
        }

        @Override
        public Kind kind() {
            return prediction.family().kind();
        }

        @Override
        public String type() {
            return prediction.text(Key.TYPE);
        }
    }

    /** By MIL-HDBK-217F, which has no worst case of its own. */
    record Handbook(HandbookRate count) implements Predicted {
        @Override
        public Method method() {
            return Method.HANDBOOK;
        }

        @Override
        public String words() {
            return count.model();
        }

        @Override
        public Rate rate(Basis basis) {
            return count.nominal();
        }

        @Override
        public Rate standby() {
            return count.standby();
        }

        @Override
        public Kind kind() {
            return count.kind();
        }

        @Override
        public String type() {
            return count.type();
        }
    }

    record Stated(StatedLaw law) implements ByLaw {}

    /** The rate that a BOM grants each part that would stay unrated. */
    record Allowance(StatedLaw law) implements ByLaw {}

    /** The row is a copy of this unit. It adds no FIT itself, since the unit is counted. */
    record AsUnit(Use unit) implements RateModel {
        @Override
        public String words() {
            return "unit " + unit.unit();
        }
    }
}
