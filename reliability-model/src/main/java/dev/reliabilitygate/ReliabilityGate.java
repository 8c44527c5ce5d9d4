package dev.reliabilitygate;

import dev.reliabilitygate.internal.check.Gate;
import dev.reliabilitygate.internal.check.Request;
import java.nio.file.Path;
import java.util.List;

/** Checks a reliability spec from Java, as the goal {@code reliability:check} does. It writes nothing. */
public final class ReliabilityGate {
    private ReliabilityGate() {}

    /**
     * Evaluates one spec. A spec that is invalid, missing or requires nothing does not pass; no exception is thrown for it.
     *
     * @param spec the YAML file
     * @param root the folder outside which no file is read; paths in messages are relative to it
     */
    public static Assessment check(Path spec, Path root) {
        Request request = Request.in(root).specs(List.of(spec)).build();
        return new Assessment(Gate.check(request).specs().get(0));
    }
}
