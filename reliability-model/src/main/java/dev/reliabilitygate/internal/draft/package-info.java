/** The goal {@code init}: a first spec. It may use {@code spec}, {@code analysis} and all that they may. */
@NullMarked
package dev.reliabilitygate.internal.draft;

import org.jspecify.annotations.NullMarked;
