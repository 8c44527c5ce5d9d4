/** From YAML to a valid {@code Design}, with every error located. It may use {@code yaml}, {@code parts}, {@code design} and all that they may. */
@NullMarked
package dev.reliabilitygate.internal.spec;

import org.jspecify.annotations.NullMarked;
