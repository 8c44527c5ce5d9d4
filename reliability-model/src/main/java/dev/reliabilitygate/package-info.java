/** The library's API. Everything under {@code internal} may change in any release. */
@NullMarked
package dev.reliabilitygate;

import org.jspecify.annotations.NullMarked;
