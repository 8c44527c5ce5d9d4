/** One judge for each kind of requirement: it gives the figure, the gaps and the findings. It may use {@code analysis}. */
@NullMarked
package dev.reliabilitygate.internal.check.judges;

import org.jspecify.annotations.NullMarked;
