package dev.reliabilitygate.internal.check;

import dev.reliabilitygate.internal.baseline.Baseline;
import dev.reliabilitygate.internal.baseline.Drifts;
import dev.reliabilitygate.internal.baseline.PartChanges;
import dev.reliabilitygate.internal.results.Changes;
import dev.reliabilitygate.internal.results.Drift;
import dev.reliabilitygate.internal.results.PartLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Holds each spec against its namesake in an earlier design, which this plugin evaluates anew. */
final class Comparison {
    private final Request request;
    private final Request.Earlier earlier;
    private final Map<String, Path> unmatched = new LinkedHashMap<>();
    private final List<Changes.Spec> specs = new ArrayList<>();

    Comparison(Request request, Request.Earlier earlier) {
        this.request = request;
        this.earlier = earlier;
        earlier.design()
                .specs()
                .forEach(path -> unmatched.put(earlier.design().workspace().nameOf(path), path));
    }

    void add(Evaluation now) {
        if (belongsToTheEarlierDesign(now.path())) {
            return;
        }
        String file = now.result().file();
        Path old = unmatched.remove(file);
        compare(file, old == null ? null : evaluate(old), now);
    }

    /** The earlier design may be a folder within this one, and then the search for specs finds its specs too. */
    private boolean belongsToTheEarlierDesign(Path spec) {
        return earlier.design().specs().contains(spec)
                && !earlier.design().directory().equals(request.directory());
    }

    Changes changes() {
        unmatched.forEach((file, path) -> compare(file, evaluate(path), null));
        return new Changes(earlier.name(), specs);
    }

    private Evaluation evaluate(Path path) {
        return Evaluation.of(path, earlier.design(), Evaluation.Locks.IGNORED);
    }

    /** A side is null if the spec is not in that design. */
    private void compare(String file, @Nullable Evaluation before, @Nullable Evaluation now) {
        Changes.Spec spec = differences(file, before, now);
        if (!spec.lines(1).isEmpty()) {
            specs.add(spec);
        }
    }

    private Changes.Spec differences(String file, @Nullable Evaluation before, @Nullable Evaluation now) {
        if (before != null && before.design() == null) {
            return notCompared(file, "the earlier one", before);
        }
        if (now != null && now.design() == null) {
            return notCompared(file, "it", now);
        }
        PartChanges parts = new PartChanges(partsOf(before), partsOf(now));
        Drift drift = Drifts.between(baseline(before), baseline(now));
        return new Changes.Spec(file, remarks(before, now, parts), drift.moves(), parts.parts());
    }

    private static Changes.Spec notCompared(String file, String side, Evaluation invalid) {
        String remark = "not compared, because " + side + " is invalid: "
                + invalid.result().errors().get(0);
        return new Changes.Spec(file, List.of(remark), List.of(), List.of());
    }

    private static List<String> remarks(@Nullable Evaluation before, @Nullable Evaluation now, PartChanges parts) {
        if (before == null) {
            return List.of("this spec is new");
        }
        if (now == null) {
            return List.of("this spec is gone, or no longer checked");
        }
        return parts.borrowedRatings();
    }

    private static List<PartLine> partsOf(@Nullable Evaluation evaluation) {
        return evaluation == null ? List.of() : evaluation.result().parts();
    }

    private Baseline baseline(@Nullable Evaluation evaluation) {
        return evaluation == null
                ? new Baseline(request.version(), new TreeMap<>(), List.of())
                : evaluation.baseline(request.version());
    }
}
