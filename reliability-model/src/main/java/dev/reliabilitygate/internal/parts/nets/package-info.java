/** Finds what the nets say of a part. It may use {@code parts.rules} and all that it may. */
@NullMarked
package dev.reliabilitygate.internal.parts.nets;

import org.jspecify.annotations.NullMarked;
