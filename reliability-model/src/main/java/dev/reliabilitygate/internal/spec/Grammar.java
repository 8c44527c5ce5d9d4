package dev.reliabilitygate.internal.spec;

import dev.reliabilitygate.internal.fides.Key;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The keys that each kind of mapping takes. The JSON Schema has a definition of the same name for each. */
enum Grammar {
    SPEC("format name description include mission profiles units"),
    MISSION("duration profile fides radiation"),
    MISSION_FIDES("part-manufacturing process ruggedising tables"),
    MISSION_RADIATION("dose rate curve shielding geometry curve-duration safe-margin"),
    PHASE("phase duration powered temperature humidity cycles vibration pollution application"),
    SEALED_HUMIDITY("relative sealed-at"),
    CYCLES("count swing length peak"),
    POLLUTION("saline environment zone enclosure"),
    UNIT(
            "description like shared rate mttf life-test by-complexity weibull lognormal normal alpha accumulation burn-in standby-rate standby-factor fides profile accept-assumptions radiation single-event-rate parts bom redundant in-redundant-module field-record require waive"),
    LIFE_TEST("units duration failures confidence tested-at used-at activation-energy"),
    BY_COMPLEXITY("reference-rate reference-elements elements"),
    WEIBULL("shape scale"),
    LOGNORMAL("median sigma"),
    NORMAL("mean sigma"),
    ALPHA("alpha beta"),
    ACCUMULATION("events rate"),
    FIDES(String.join(" ", Arrays.stream(Key.values()).map(Key::toString).toList())),
    RADIATION("rating shielding dose normal lognormal variation samples survival confidence test time-model"),
    NORMAL_DOSE("mean sigma min max"),
    LOGNORMAL_DOSE("median sigma"),
    DOSE_TEST("units failed dose"),
    PART("unit count"),
    REDUNDANT("of count need standby standby-factor switch common-cause"),
    IN_REDUNDANT_MODULE("part module standby"),
    FIELD_RECORD("units duration failures"),
    BOM("file sheet columns rules accept-assumptions"),
    COLUMNS("designator quantity value footprint mpn description library dnp fitted notes ratings"),
    RULE("match fides rate radiation unit ignore"),
    MATCH("designator value footprint mpn description"),
    REQUIRE("life fit dose-margin reliability mttf min-operating-time"),
    LIFE("at-least gamma"),
    FIT("at-most basis"),
    DOSE_MARGIN("at-least"),
    RELIABILITY("at-least at"),
    MTTF("at-least"),
    MIN_OPERATING_TIME("at-least max-rate"),
    WAIVER("requirement reason until");

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable, and ordered for the messages
    private final Set<String> keys;

    Grammar(String keys) {
        this.keys = Collections.unmodifiableSet(new LinkedHashSet<>(List.of(keys.split(" "))));
    }

    Set<String> keys() {
        return keys;
    }
}
