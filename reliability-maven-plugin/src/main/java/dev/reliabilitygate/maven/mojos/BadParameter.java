package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.quantity.Text;

/** A parameter that cannot be used, with the way out. */
final class BadParameter extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadParameter(String name, String reason) {
        super(Text.oneLine("reliability." + name + ": " + reason), null, false, false);
    }
}
