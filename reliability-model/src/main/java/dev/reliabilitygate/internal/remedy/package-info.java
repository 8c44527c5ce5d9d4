/** Changes to a design that would meet a missed requirement, each evaluated before it is offered. It may use {@code analysis} and all that it may. */
@NullMarked
package dev.reliabilitygate.internal.remedy;

import org.jspecify.annotations.NullMarked;
