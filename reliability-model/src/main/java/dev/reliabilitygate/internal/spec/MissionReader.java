package dev.reliabilitygate.internal.spec;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.design.Mission;
import dev.reliabilitygate.internal.dose.DoseCurve;
import dev.reliabilitygate.internal.dose.Geometry;
import dev.reliabilitygate.internal.dose.Shielding;
import dev.reliabilitygate.internal.fides.Key;
import dev.reliabilitygate.internal.fides.Profile;
import dev.reliabilitygate.internal.fides.Setting;
import dev.reliabilitygate.internal.fides.Tables;
import dev.reliabilitygate.internal.handbook.Environment;
import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import dev.reliabilitygate.internal.input.Workspace;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.quantity.DoseRate;
import dev.reliabilitygate.internal.quantity.Time;
import dev.reliabilitygate.internal.yaml.Node;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code mission}, and with it the tables and profiles on which it rests. */
final class MissionReader {
    private static final double SAFE_MARGIN = 3;

    private final Sources sources;
    private final Workspace workspace;
    private final Diagnostics diagnostics;
    private final Section mission;
    private final Map<Key, Setting> factors = new EnumMap<>(Key.class);
    private final Tables tables;
    private final Profiles profiles;

    MissionReader(Sources sources, Workspace workspace, Diagnostics diagnostics) {
        this.sources = sources;
        this.workspace = workspace;
        this.diagnostics = diagnostics;
        mission = sources.top.or("mission", value -> value.section("mission"), empty("mission"));
        Section fides = mission.or("fides", value -> value.section("mission-fides"), empty("mission-fides"));
        tables = fides.or("tables", this::tables, Tables.SHIPPED);
        for (String name : fides.keys()) {
            if (!name.equals("tables")) {
                Key key = Key.of(name);
                fides.optional(name, value -> factors.put(key, FidesReader.setting(key, value)));
            }
        }
        profiles = new Profiles(sources.profiles, tables, diagnostics);
    }

    private Section empty(String grammar) {
        return new Value("mission", new Node.Mapping(List.of(), sources.top.at()), diagnostics).section(grammar);
    }

    Profiles profiles() {
        return profiles;
    }

    /** The rules that the team's tables of parts stand for, still as YAML. */
    List<Value> library() {
        return mission.or(
                "library",
                files -> files.each(path -> LibraryReader.rules(open(path, Limits.BOM_BYTES), path)).stream()
                        .flatMap(List::stream)
                        .toList(),
                List.of());
    }

    Mission read() {
        Time duration = mission.optional("duration", Value::time);
        Profile profile = mission.optional("profile", profiles::named);
        Mission bare = new Mission(
                duration,
                profile,
                factors,
                tables,
                null,
                null,
                null,
                SAFE_MARGIN,
                mission.optional("environment", value -> value.oneOf(Environment.values())));
        return mission.or("radiation", value -> withRadiation(bare, value.section("mission-radiation")), bare);
    }

    private Tables tables(Value files) {
        Tables changed = Tables.SHIPPED;
        for (Node.Entry entry : files.entries()) {
            String name = Words.key(entry.key().text()).replace('-', '_');
            if (!Tables.NAMES.contains(name)) {
                throw new Refusal(
                        entry.key().at(),
                        "unknown FIDES table " + Words.quote(entry.key().text()) + Words.suggest(name, Tables.NAMES));
            }
            changed = changed.with(name, open(files.of(entry)));
        }
        return changed;
    }

    private InputFile open(Value path) {
        return open(path, Limits.TEXT_BYTES);
    }

    private InputFile open(Value path, int limit) {
        return workspace.open(requireNonNull(sources.files.get(path.at().file())), path.text(), path.at(), limit);
    }

    private Mission withRadiation(Mission bare, Section radiation) {
        radiation.atMostOne("dose", "rate", "curve");
        Dose dose = radiation.optional("dose", Value::dose);
        DoseRate rate = radiation.optional("rate", value -> DoseRate.parse(value.text(), value.at()));
        InputFile file = radiation.optional("curve", this::open);
        Shielding shielding = radiation.optional("shielding", Value::shielding);
        Geometry geometry = radiation.optional("geometry", value -> value.oneOf(Geometry.values()));
        Time curveDuration = radiation.optional("curve-duration", Value::time);
        double safeMargin = radiation.or("safe-margin", Value::factor, SAFE_MARGIN);
        checkKeys(radiation, rate, safeMargin);
        if (dose == null && rate == null && file == null) {
            throw new Refusal(radiation.at(), "the mission's radiation needs one of 'dose', 'rate' or 'curve'");
        }
        DoseCurve curve = null;
        if (rate != null) {
            dose = rate.over(durationFor(radiation, bare));
        } else if (file != null) {
            curve = DoseCurve.read(
                    file,
                    new DoseCurve.Use(radiation.at("curve"), durationFor(radiation, bare), geometry, curveDuration),
                    diagnostics);
            if (shielding != null) {
                curve.check(shielding, diagnostics);
            }
        }
        return new Mission(
                bare.duration(),
                bare.profile(),
                factors,
                tables,
                dose,
                curve,
                shielding,
                safeMargin,
                bare.environment());
    }

    private static void checkKeys(Section radiation, @Nullable DoseRate rate, double safeMargin) {
        if (safeMargin < 1) {
            radiation.forbid("safe-margin", "must be at least 1");
        }
        if (rate != null && rate.dose().rad() == 0) {
            radiation.forbid("rate", "must be above 0; leave 'radiation' out where there is none");
        }
        if (!radiation.has("curve")) {
            for (String key : List.of("shielding", "geometry", "curve-duration")) {
                radiation.forbid(key, "means nothing without 'curve'; remove it");
            }
        }
        radiation.requireSound();
    }

    /** A dose rate or a curve gives a dose only over a time. */
    private Time durationFor(Section radiation, Mission bare) {
        Time duration = bare.duration();
        if (duration != null) {
            return duration;
        }
        if (mission.has("duration")) {
            throw Refusal.alreadyReported(radiation.at());
        }
        throw new Refusal(radiation.at(), "a dose rate or curve needs the mission's 'duration'");
    }
}
