package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.baseline.Baseline;
import dev.reliabilitygate.internal.baseline.Drifts;
import dev.reliabilitygate.internal.baseline.PartChanges;
import dev.reliabilitygate.internal.results.Changes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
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
        // The earlier design may be a folder within this one.
        if (!earlier.design().specs().contains(now.path())
                || earlier.design().directory().equals(request.directory())) {
            Path old = unmatched.remove(now.result().file());
            compare(now.result().file(), old == null ? null : evaluate(old), now);
        }
    }

    Changes changes() {
        unmatched.forEach((file, path) -> compare(file, evaluate(path), null));
        return new Changes(earlier.name(), specs);
    }

    private Evaluation evaluate(Path path) {
        return Evaluation.of(path, earlier.design(), Evaluation.Locks.IGNORED);
    }

    private void compare(String file, @Nullable Evaluation before, @Nullable Evaluation now) {
        for (Evaluation side : Stream.of(before, now).filter(Objects::nonNull).toList()) {
            if (side.design() == null) {
                specs.add(new Changes.Spec(
                        file,
                        List.of("not compared, because " + (side.equals(before) ? "the earlier one" : "it")
                                + " is invalid: " + side.result().errors().get(0)),
                        List.of(),
                        List.of()));
                return;
            }
        }
        PartChanges parts = new PartChanges(
                before == null ? List.of() : before.result().parts(),
                now == null ? List.of() : now.result().parts());
        List<String> remarks = new ArrayList<>(
                before == null
                        ? List.of("this spec is new")
                        : now == null ? List.of("this spec is gone, or no longer checked") : parts.borrowedRatings());

        Changes.Spec spec = new Changes.Spec(
                file, remarks, Drifts.between(baseline(before), baseline(now)).moves(), parts.parts());
        if (!spec.lines(1).isEmpty()) {
            specs.add(spec);
        }
    }

    private Baseline baseline(@Nullable Evaluation evaluation) {
        return evaluation == null
                ? new Baseline(request.version(), new TreeMap<>(), List.of())
                : Baseline.of(
                        requireNonNull(evaluation.design()),
                        evaluation.inputs(),
                        evaluation.result().checks(),
                        request.version());
    }
}
