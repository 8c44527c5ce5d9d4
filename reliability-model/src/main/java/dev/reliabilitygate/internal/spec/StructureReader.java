package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.design.ModulePair;
import dev.reliabilitygate.internal.design.Redundancy;
import dev.reliabilitygate.internal.design.StandbyMode;
import dev.reliabilitygate.internal.design.Unit;
import dev.reliabilitygate.internal.design.Use;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;
import java.util.function.Supplier;

/** Reads how a unit is made of other units. */
final class StructureReader {
    private static final Probability CERTAIN = new Probability(1, 0);

    private StructureReader() {}

    static List<Use> parts(Value value, Names names) {
        List<Use> parts = value.each(item -> use(item, names));
        if (parts.isEmpty()) {
            throw value.refusal("'parts' is an empty list; name its units, or remove it");
        }
        return parts;
    }

    private static Use use(Value item, Names names) {
        if (!item.isMapping()) {
            return names.one(item);
        }
        Section section = item.section("part");
        Supplier<String> unit = section.required("unit", names::resolve);
        long count = section.or("count", Value::count, 1L);
        return new Use(unit.get(), count, item.at());
    }

    static Redundancy redundancy(Value value, Names names) {
        Section section = value.section("redundant");
        Supplier<List<Use>> listed = section.required("of", of -> of.each(names::one));
        Long count = section.optional("count", Value::count);
        long need = section.or("need", Value::count, 1L);
        StandbyMode standby = section.or("standby", StructureReader::mode, StandbyMode.HOT);
        Double factor =
                section.optional("standby-factor", given -> given.share().value());
        Probability changeover = section.or("switch", Value::share, CERTAIN);
        double commonCause = section.or("common-cause", given -> given.share().value(), 0.0);
        List<Use> members = listed.get();
        if (standby == StandbyMode.HOT) {
            section.forbid(
                    "switch", "means nothing in hot standby, where nothing is switched; remove it, or set 'standby'");
        }
        if (standby != StandbyMode.WARM) {
            section.forbid(
                    "standby-factor",
                    "means nothing in " + Words.key(standby) + " standby; remove it, or write 'standby: warm'");
        }
        if (members.size() == 1 && count != null) {
            members =
                    List.of(new Use(members.get(0).unit(), count, members.get(0).at()));
        } else if (members.size() < 2) {
            section.error(section.at("of"), "'of' takes one unit with a 'count' beside it, or a list of two or more");
        } else if (count != null && count != members.size()) {
            section.forbid("count", "is " + count + ", but 'of' lists " + members.size() + " units; remove it");
        }
        Redundancy redundancy = new Redundancy(members, need, standby, factor, changeover, commonCause, value.at());
        if (section.isSound() && need > redundancy.count()) {
            section.forbid("need", "is " + need + ", but the group has only " + redundancy.count() + " members");
        }
        section.requireSound();
        return redundancy;
    }

    /** This needs the whole design, since a member may be declared after its group. */
    static void requireDistinctItems(Design design, Diagnostics diagnostics) {
        for (Unit unit : design.units().values()) {
            Redundancy group = unit.structure().redundancy();
            Use repeated = group == null ? null : group.repeatedItem(design);
            if (repeated != null) {
                diagnostics.error(
                        repeated.at(),
                        Words.quote(repeated.unit()) + " is shared, so it is one item and cannot be several members of "
                                + Words.quote(unit.name())
                                + "; remove its 'shared' if the group has copies of its own, or list one shared unit for each item, such as '{like: "
                                + repeated.unit() + ", shared: true}'");
            }
        }
    }

    static ModulePair pair(Value value, Names names) {
        Section section = value.section("in-redundant-module");
        Supplier<Use> part = section.required("part", names::one);
        Supplier<Use> module = section.required("module", names::one);
        StandbyMode standby = section.or("standby", StructureReader::mode, StandbyMode.HOT);
        return new ModulePair(part.get(), module.get(), standby, value.at());
    }

    private static StandbyMode mode(Value value) {
        return value.oneOf(StandbyMode.values());
    }
}
