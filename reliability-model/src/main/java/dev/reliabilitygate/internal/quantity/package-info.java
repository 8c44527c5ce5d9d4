/** Typed values: how they are read from text, and how they are shown. It may use {@code input}. */
@NullMarked
package dev.reliabilitygate.internal.quantity;

import org.jspecify.annotations.NullMarked;
