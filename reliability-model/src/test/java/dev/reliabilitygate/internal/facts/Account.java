package dev.reliabilitygate.internal.facts;

import dev.reliabilitygate.internal.fides.Phase;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.kinds.Kind;
import dev.reliabilitygate.internal.kinds.Technology;
import dev.reliabilitygate.internal.kinds.Trait;
import dev.reliabilitygate.internal.quantity.Dose;
import java.util.List;
import java.util.Set;

/** Builds the account of one part for a test, figure by figure. */
public final class Account {
    private Identity identity;
    private FigureSet figures = FigureSet.NONE;
    private FigureSet assumed = FigureSet.NONE;
    private Radiation radiation = Radiation.UNKNOWN;
    private Endurance endurance;
    private Profile profile;

    private Account(Identity identity) {
        this.identity = identity;
    }

    public static Account a(Kind kind) {
        return a(kind, Technology.UNKNOWN);
    }

    public static Account a(Kind kind, Technology technology, Trait... traits) {
        return new Account(Identity.stated(kind, technology).with(Set.of(traits)));
    }

    /** A year at one temperature, dry and still. */
    public static Phase phase(double celsius, boolean powered) {
        return new Phase("phase", 8760, powered, celsius, 0, Phase.Cycles.NONE, 0, 0, 1, Set.of());
    }

    public static Profile profile(Phase... phases) {
        return new Profile("bench", List.of(phases), Tables.SHIPPED);
    }

    /** Always powered. */
    public static Profile profile(double celsius) {
        return profile(phase(celsius, true));
    }

    public static Radiation rated(double rad) {
        return Radiation.UNKNOWN.rated(new Dose(rad));
    }

    /** As a rule gives it that names the part. */
    public Account with(Property property, double value) {
        return from(Source.RULE, property, value);
    }

    public Account from(Source source, Property property, double value) {
        figures = figures.with(Figure.of(property, value, Origin.of(source, new Location("spec", 7, 0))));
        return this;
    }

    public Account assuming(Property rating, double value) {
        assumed = assumed.with(Figure.of(rating, value, Origin.of(Source.ASSUMED, Location.of("table"))));
        return this;
    }

    public Account onlyAs(Identity.Certainty certainty) {
        identity = new Identity(identity.kind(), identity.technology(), identity.traits(), certainty, "");
        return this;
    }

    public Account lasting(double hours, double celsius) {
        endurance = new Endurance(hours, celsius, 0);
        return this;
    }

    public Account under(Radiation other) {
        radiation = other;
        return this;
    }

    public Account in(Profile other) {
        profile = other;
        return this;
    }

    /** On a board that is always powered, at this temperature. */
    public Account at(double celsius) {
        return in(profile(celsius));
    }

    public Identity identity() {
        return identity;
    }

    public PartFacts facts() {
        return new PartFacts(identity, figures, assumed, radiation, endurance, profile, List.of());
    }
}
