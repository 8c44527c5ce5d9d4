/** Works out life from random failures, single events and wear-out. It may use {@code analysis.inventory}. */
@NullMarked
package dev.reliabilitygate.internal.analysis.lifetime;

import org.jspecify.annotations.NullMarked;
