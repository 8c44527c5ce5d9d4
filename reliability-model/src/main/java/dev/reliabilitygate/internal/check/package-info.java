/** From a spec to its results: figures, verdicts, remedies and the baseline. */
@NullMarked
package dev.reliabilitygate.internal.check;

import org.jspecify.annotations.NullMarked;
