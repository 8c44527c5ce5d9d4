/** The goal {@code explain}: a figure traced to its inputs. It may use {@code analysis} and all that it may. */
@NullMarked
package dev.reliabilitygate.internal.explain;

import org.jspecify.annotations.NullMarked;
