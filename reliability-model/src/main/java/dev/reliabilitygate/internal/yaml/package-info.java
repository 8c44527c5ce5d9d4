/** YAML as a tree of located text, within the limits. It may use {@code input}. */
@NullMarked
package dev.reliabilitygate.internal.yaml;

import org.jspecify.annotations.NullMarked;
