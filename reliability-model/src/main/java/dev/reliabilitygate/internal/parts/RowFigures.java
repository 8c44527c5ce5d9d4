package dev.reliabilitygate.internal.parts;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.facts.Endurance;
import dev.reliabilitygate.internal.facts.FactMerger;
import dev.reliabilitygate.internal.facts.Figure;
import dev.reliabilitygate.internal.facts.Identity;
import dev.reliabilitygate.internal.facts.Origin;
import dev.reliabilitygate.internal.facts.Property;
import dev.reliabilitygate.internal.facts.Source;
import dev.reliabilitygate.internal.fides.Load;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.parts.recognition.Claim;
import dev.reliabilitygate.internal.parts.recognition.Fact;
import dev.reliabilitygate.internal.parts.recognition.Reading;
import java.util.List;

/** The ratings and the load life that a row states for its part. */
final class RowFigures {
    private RowFigures() {}

    static void offer(Reading row, Identity identity, Location at, FactMerger merger) {
        Origin origin = Origin.of(Source.ROW, at);
        for (Load load : ratedIn(identity)) {
            double rating = rating(row, fact(load));
            if (rating > 0) {
                merger.offer(Figure.of(
                        Property.rated(load),
                        rating,
                        row.isFromItsNumber(fact(load)) ? Origin.of(Source.PART_NUMBER, at) : origin));
            }
        }
        if (row.kind() == Kind.RESISTOR) {
            merger.assume(ChipRatings.of(identity, row.text(Fact.SIZE)));
        }
        Claim.Said life = row.kind() == Kind.CAPACITOR ? row.said(Fact.LIFE) : null;
        if (life != null && life.number() > 0) {
            merger.offer(
                    new Endurance(
                            life.number(),
                            requireNonNull(row.said(Fact.LIFE_AT)).number(),
                            0),
                    origin);
        }
    }

    /** The figures in such a part's row that are ratings. The voltage of a Zener diode, say, is none. */
    private static List<Load> ratedIn(Identity identity) {
        return switch (identity.kind()) {
            case RESISTOR -> List.of(Load.POWER, Load.VOLTAGE);
            case CAPACITOR -> List.of(Load.VOLTAGE);
            case TRANSISTOR -> List.of(Load.VOLTAGE, Load.CURRENT, Load.POWER);
            case FUSE, SWITCH, CONNECTOR -> List.of(Load.VOLTAGE, Load.CURRENT);
            case RELAY, MAGNETIC -> List.of(Load.CURRENT);
            case DIODE ->
                switch (identity.technology()) {
                    case ZENER -> List.of(Load.POWER);
                    case SUPPRESSOR -> List.of();
                    default -> List.of(Load.VOLTAGE, Load.CURRENT);
                };
            default -> List.of();
        };
    }

    private static Fact fact(Load load) {
        return switch (load) {
            case VOLTAGE -> Fact.VOLTAGE;
            case CURRENT -> Fact.CURRENT;
            case POWER -> Fact.POWER;
            case GATE_VOLTAGE -> throw new IllegalArgumentException("no row gives a gate rating");
        };
    }

    /** Of several the lowest, which gives the higher stress; 0 if there is none. Only a capacitor's lowest voltage is surely a rating. */
    private static double rating(Reading row, Fact fact) {
        Claim.Said lowest = null;
        for (Claim.Said said : row.strongest(fact)) {
            if (lowest == null || said.number() < lowest.number()) {
                lowest = said;
            }
        }
        return lowest == null || (lowest.guess() && row.kind() != Kind.CAPACITOR) ? 0 : lowest.number();
    }
}
