/** Reading users' files: where they may lie, how they are encoded, and what is said when they are wrong. It uses no other package. */
@NullMarked
package dev.reliabilitygate.internal.input;

import org.jspecify.annotations.NullMarked;
