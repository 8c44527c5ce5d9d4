/** The measurements in docs/performance.md. */
@NullMarked
package dev.reliabilitygate.benchmark;

import org.jspecify.annotations.NullMarked;
