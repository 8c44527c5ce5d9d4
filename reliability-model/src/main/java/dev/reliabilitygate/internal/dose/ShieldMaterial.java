package dev.reliabilitygate.internal.dose;

import dev.reliabilitygate.internal.input.Diagnostics;
import dev.reliabilitygate.internal.input.Location;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Notices a curve for a shield that is not of aluminium, in which {@code shielding} is given. */
final class ShieldMaterial {
    private static final Pattern OTHER_SHIELD = Pattern.compile(
            "(?i:tantalum|tungsten|\\blead\\b|copper|steel|\\biron\\b|titanium|polyethylene|\\bcfrp\\b)|\\b(?:Ta|Pb|Cu|Fe|Ti|W)\\b");

    private ShieldMaterial() {}

    /** Warns if a title or a header names a shield that is not of aluminium. */
    static void check(String words, Location at, Diagnostics diagnostics) {
        Matcher material = OTHER_SHIELD.matcher(words);
        if (material.find()) {
            diagnostics.warn(
                    at,
                    "this curve is for a shield of " + material.group()
                            + ", and 'shielding' is read against it as it stands; behind aluminium the dose can be several times higher, so run the model for the shield that you have");
        }
    }
}
