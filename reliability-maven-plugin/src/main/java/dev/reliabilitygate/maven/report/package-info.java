/** Results as text and files, one writer a file. Writers compute no figures, and keep users' text as text. */
@NullMarked
package dev.reliabilitygate.maven.report;

import org.jspecify.annotations.NullMarked;
