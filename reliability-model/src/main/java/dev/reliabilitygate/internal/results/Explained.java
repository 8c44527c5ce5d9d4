package dev.reliabilitygate.internal.results;

import java.util.List;

/** What {@code explain} found, the errors of the specs that it could not search, and what to say if it found nothing. */
public record Explained(List<Explanation> found, List<Notice> errors, String otherwise) {}
