/** From YAML to a validated {@link dev.reliabilitygate.internal.spec.Spec}, with every error located. The records say what a spec holds; each reader makes one of them. */
@NullMarked
package dev.reliabilitygate.internal.spec;

import org.jspecify.annotations.NullMarked;
