/** The account of a part: what it is, what it stands and what it carries, each figure with its origin. Sources only offer figures, and {@code FactMerger} alone picks among them. It may use {@code kinds}, {@code dose} and {@code fides}. */
@NullMarked
package dev.reliabilitygate.internal.facts;

import org.jspecify.annotations.NullMarked;
