/** The goals. Each turns its parameters into one request, and the outcome into a log and an exception. */
@NullMarked
package dev.reliabilitygate.maven.mojos;

import org.jspecify.annotations.NullMarked;
