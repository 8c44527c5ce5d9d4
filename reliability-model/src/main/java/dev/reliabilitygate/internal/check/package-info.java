/** Runs the other packages and gives the verdicts. {@code Gate} is the one door into the model. It may use every package, and none uses it. */
@NullMarked
package dev.reliabilitygate.internal.check;

import org.jspecify.annotations.NullMarked;
