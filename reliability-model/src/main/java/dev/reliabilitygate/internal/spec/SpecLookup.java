package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Workspace;
import java.util.List;
import java.util.Map;

/**
 * What a unit's readers may look up.
 *
 * @param missionSound false if the mission had errors, after which its gaps are not worth reporting again
 */
record SpecLookup(
        Workspace workspace,
        Diagnostics diagnostics,
        Mission mission,
        boolean missionSound,
        Profiles profiles,
        Names names,
        Map<String, InputFile> files,
        List<Value> library) {
    InputFile open(Value path, int limit) {
        return workspace.open(requireNonNull(files.get(path.at().file())), path.text(), path.at(), limit);
    }

    /** Refuses for something that the mission lacks. */
    Refusal lacking(Location at, String reason) {
        return missionSound ? new Refusal(at, reason) : Refusal.alreadyReported(at);
    }

    SpecLookup seeing(Map<String, String> blocks) {
        return blocks.isEmpty()
                ? this
                : new SpecLookup(
                        workspace, diagnostics, mission, missionSound, profiles, names.with(blocks), files, library);
    }
}
