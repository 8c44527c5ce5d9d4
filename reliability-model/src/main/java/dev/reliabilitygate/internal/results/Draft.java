package dev.reliabilitygate.internal.results;

import java.util.List;
import java.util.Map;

/**
 * A first spec. Its text is empty if there are errors.
 *
 * @param files what goes beside it, by name
 */
public record Draft(String text, Map<String, String> files, List<String> notes, List<Notice> errors) {}
