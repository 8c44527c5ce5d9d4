/** Keeps a unit's figures, and says what data they lack. It may use the packages under it. */
@NullMarked
package dev.reliabilitygate.internal.analysis;

import org.jspecify.annotations.NullMarked;
