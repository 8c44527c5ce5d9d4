/** Works out dose margins, and life under dose. It may use {@code analysis.lifetime}. */
@NullMarked
package dev.reliabilitygate.internal.analysis.exposure;

import org.jspecify.annotations.NullMarked;
