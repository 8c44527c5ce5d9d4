package dev.reliabilitygate.internal.results;

import java.util.List;

/** A first spec. Its text is empty if there are errors. */
public record Draft(String text, List<String> notes, List<Notice> errors) {}
