package dev.reliabilitygate.internal.design;

import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.quantity.Probability;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group of members in switching order, of which {@code need} must work. */
public record Redundancy(
        List<Use> members,
        long need,
        StandbyMode standby,
        @Nullable Double standbyFactor,
        Probability changeover,
        double commonCause,
        Location at) {
    public long count() {
        long count = 0;
        for (Use member : members) {
            count += member.count();
        }
        return count;
    }

    public Redundancy in(StandbyMode mode) {
        return new Redundancy(
                members, need, mode, mode == StandbyMode.WARM ? standbyFactor : null, changeover, commonCause, at);
    }

    /** With more copies of the last member. */
    public Redundancy withSpares(int extra) {
        List<Use> more = new ArrayList<>(members);
        Use last = more.remove(more.size() - 1);
        more.add(new Use(last.unit(), last.count() + extra, last.at()));
        return new Redundancy(more, need, standby, standbyFactor, changeover, commonCause, at);
    }

    @Override
    public String toString() {
        return need + " of " + count() + ", " + Words.key(standby);
    }
}
