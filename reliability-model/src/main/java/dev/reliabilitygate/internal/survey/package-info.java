/** Describes a unit for the reports, beside its verdicts. It may use {@code analysis}. */
@NullMarked
package dev.reliabilitygate.internal.survey;

import org.jspecify.annotations.NullMarked;
