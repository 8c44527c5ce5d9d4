/** Finds what the rules and the libraries say of a row. It may use {@code design} and all that {@code design} may. */
@NullMarked
package dev.reliabilitygate.internal.parts.rules;

import org.jspecify.annotations.NullMarked;
