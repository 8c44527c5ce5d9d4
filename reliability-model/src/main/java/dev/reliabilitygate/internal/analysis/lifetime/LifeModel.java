package dev.reliabilitygate.internal.analysis.lifetime;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.analysis.inventory.PartGroup;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.RateModel;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StatedLaw;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.fides.Prediction;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import dev.reliabilitygate.internal.life.structures.Block;
import dev.reliabilitygate.internal.life.structures.Blocks;
import dev.reliabilitygate.internal.life.structures.Copies;
import dev.reliabilitygate.internal.life.structures.Likeness;
import dev.reliabilitygate.internal.quantity.Basis;
import dev.reliabilitygate.internal.quantity.Rate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds each unit's block for random failures (P1), with or without destructive single events (P3). */
public final class LifeModel {
    final Design design;
    private final boolean singleEvents;
    private final double worn;
    private final Set<String> timed;
    private final Map<String, Block> blocks = new HashMap<>();
    private final Map<String, Block> resolved = new HashMap<>();

    public static LifeModel of(Design design) {
        return new LifeModel(design, true);
    }

    public static LifeModel withoutSingleEvents(Design design) {
        return new LifeModel(design, false);
    }

    /** The model after this time. What has worn out by then has failed from the start, unless it is {@link TimedUnits timed}. */
    LifeModel wornBy(double hours, Set<String> timedUnits) {
        return new LifeModel(design, singleEvents, hours, timedUnits);
    }

    private LifeModel(Design design, boolean singleEvents) {
        this(design, singleEvents, 0, Set.of());
    }

    private LifeModel(Design design, boolean singleEvents, double worn, Set<String> timed) {
        this.worn = worn;
        this.timed = timed;
        this.design = design;
        this.singleEvents = singleEvents;
    }

    /** The model of a changed spec. Blocks that the change does not reach are kept, with the integrals that they hold. */
    public LifeModel after(Design changed) {
        LifeModel next = new LifeModel(changed, singleEvents);
        for (Unit unit : changed.units().values()) {
            Block old = blocks.get(unit.name());
            boolean same = old != null && isUntouched(design.units().get(unit.name()), unit);
            for (Use use : unit.structure().uses()) {
                same &= next.blocks.containsKey(use.unit());
            }
            if (same && old != null) {
                next.blocks.put(unit.name(), old);
            }
        }
        return next;
    }

    /** The unit on its own, ready to evaluate. */
    public Block standalone(Unit unit) {
        Block block = resolved.get(unit.name());
        if (block == null) {
            try {
                block = Blocks.resolved(
                        unit.structure().pair() == null
                                ? mention(unit.name())
                                : build(unit, new PairModel(unit.structure().pair(), this).part(unit.name())));
            } catch (Unsolvable e) {
                throw new Refusal(unit.at(), "in " + Words.quote(unit.name()) + ", " + e.reason());
            }
            resolved.put(unit.name(), block);
        }
        return block;
    }

    /** The unit as a member of others. */
    public Block mention(String name) {
        Block block = blocks.get(name);
        if (block == null) {
            Unit unit = design.unit(name);
            ModulePair pair = unit.structure().pair();
            if (pair != null && worn == 0) {
                new PairModel(pair, this).requirePartOfModule();
            }
            block = build(unit, pair == null ? Blocks.PERFECT : modules(pair));
            if (unit.shared()) {
                block = Blocks.shared(name, block);
            }
            blocks.put(name, block);
        }
        return block;
    }

    /** One copy of an item. */
    public static Block of(PartGroup item) {
        List<Copies> causes = new ArrayList<>();
        for (StatedLaw law : item.part().laws()) {
            causes.add(Copies.one(of(item, law)));
        }
        for (RateModel rate : item.part().rates()) {
            if (rate instanceof RateModel.Predicted predicted) {
                causes.add(Copies.one(Blocks.constant(predicted.rate(Basis.NOMINAL), predicted.standby())));
            }
        }
        return Blocks.series(causes);
    }

    private static Block of(PartGroup item, StatedLaw law) {
        if (item.speed() == 1 || law.isOnDemand()) {
            return Blocks.part(item.acting(law), item.label());
        }
        return Blocks.onDuty(
                item.acting(law),
                item.speed(),
                requireNonNull(item.unit().ageing().standbyFactor()));
    }

    /** {@code pair} stands for its {@code in-redundant-module}: on its own the part's life, and within another unit the pair of modules. */
    private Block build(Unit unit, Block pair) {
        double expiry = worn > 0 ? WearOut.hoursOf(unit) : Double.POSITIVE_INFINITY;
        if (expiry > worn) {
            return unworn(unit, pair);
        }
        return timed.contains(unit.name()) ? Blocks.series(unworn(unit, pair), Blocks.expiry(expiry)) : Blocks.DEAD;
    }

    private Block unworn(Unit unit, Block pair) {
        Unit.Structure structure = unit.structure();
        Double factor = unit.ageing().standbyFactor();
        List<Copies> members = new ArrayList<>();
        IdentityHashMap<Object, Block> alike = new IdentityHashMap<>(4);
        for (PartGroup item : PartGroup.of(unit, 1)) {
            Block own = running(item, alike);
            members.add(new Copies(factor == null ? own : Blocks.atPace(own, factor), item.perUnit()));
        }
        members.addAll(copies(structure.inSeries()));
        if (structure.redundancy() != null) {
            members.add(Copies.one(group(structure.redundancy())));
        }
        members.add(Copies.one(pair));
        return withItsAgeing(Blocks.series(members), unit);
    }

    /** Adds what the unit says of itself as a whole: how it ages while it waits, and its single events. */
    private Block withItsAgeing(Block members, Unit unit) {
        Double factor = unit.ageing().standbyFactor();
        Block paced = factor == null ? members : Blocks.withDefaultPace(members, factor);
        // The standby rate of a unit that has a rate of its own belongs to that rate.
        Block waiting = unit.own().hasRate() ? paced : withStandbyRate(paced, unit);
        Rate events = unit.ageing().singleEventRate();
        return singleEvents && events != null ? Blocks.series(waiting, Blocks.whilePowered(events)) : waiting;
    }

    /** The rows of a BOM have one cause each, and like rows share their prediction's phases, and so one block. */
    private static Block running(PartGroup item, IdentityHashMap<Object, Block> alike) {
        if (item.group() == PartGroup.OWN) {
            return item.part().hasRate() ? withStandbyRate(of(item), item.unit()) : of(item);
        }
        Prediction fides = item.part().fides();
        return fides == null ? of(item) : alike.computeIfAbsent(fides.phases(), phases -> of(item));
    }

    private static Block withStandbyRate(Block block, Unit unit) {
        Rate waiting = unit.ageing().standbyRate();
        if (waiting == null || block.equals(Blocks.DEAD)) {
            return block;
        }
        Block running = Blocks.withoutExpiry(block);
        if (!Blocks.isConstant(running)) {
            throw new Refusal(
                    unit.at(),
                    "'standby-rate' needs a constant rate to compare with, and " + Words.quote(unit.name())
                            + " has none; use 'standby-factor'");
        }
        return Blocks.series(
                Blocks.constant(new Rate(running.rate(0) * Rate.FIT_HOURS), waiting), Blocks.expiryOf(block));
    }

    private List<Copies> copies(List<Use> uses) {
        List<Copies> copies = new ArrayList<>(uses.size());
        for (Use use : uses) {
            copies.add(new Copies(mention(use.unit()), (double) use.count()));
        }
        return copies;
    }

    private Block group(Redundancy group) {
        if (worn == 0 && group.commonCause() > 0 && !group.isOfOneUnit()) {
            requireSameLife(group);
        }
        boolean allTimed = true;
        for (Use member : group.members()) {
            allTimed &= timed.contains(member.unit());
        }
        try {
            return new GroupModel(group, this::mention, design).block(worn > 0 && !allTimed);
        } catch (Unsolvable e) {
            throw new Refusal(group.at(), e.reason());
        }
    }

    /** A common cause is a share of one member's hazard, so it needs members that have the same one. */
    private void requireSameLife(Redundancy group) {
        LifeModel withEveryExpiry = wornBy(Double.MAX_VALUE, design.units().keySet());
        Likeness likeness = new Likeness();
        String first = group.members().get(0).unit();
        for (Use member : group.members()) {
            if (!likeness.same(withEveryExpiry.mention(first), withEveryExpiry.mention(member.unit()))) {
                throw new Refusal(
                        member.at(),
                        "'common-cause' needs members with the same life, but " + Words.quote(first) + " and "
                                + Words.quote(member.unit())
                                + " differ in their rates or laws, in how they wait, in single events or in endurance; model the common cause as a unit in series");
            }
        }
    }

    static void requirePace(Block spare, Location at) {
        String unpaced = spare.traits().unpaced();
        if (unpaced != null) {
            throw new Refusal(
                    at,
                    "warm standby needs to know how " + Words.quote(unpaced)
                            + " ages while it waits; give it a 'standby-rate' or 'standby-factor', or give the group a 'standby-factor'");
        }
    }

    /** The two modules themselves, which are less reliable than a part in them. */
    public Block modules(ModulePair pair) {
        return new PairModel(pair, this).modules();
    }

    /** Records compare by content, which for a large BOM is slow and here needless. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isUntouched(@Nullable Unit before, Unit after) {
        return before == after;
    }
}
