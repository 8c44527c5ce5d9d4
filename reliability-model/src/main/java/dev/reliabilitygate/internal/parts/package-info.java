/** Takes each row of a board through recognition, the rules, the nets and rating. It may use the packages under it. */
@NullMarked
package dev.reliabilitygate.internal.parts;

import org.jspecify.annotations.NullMarked;
