package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;

/** Follows a multi-level BOM, in which a row's quantity is for one of the assembly above it. */
final class Levels {
    private record Assembly(int level, long copies) {}

    private final Deque<Assembly> open = new ArrayDeque<>();
    private final boolean outline;

    /** In an outline such as 1, 1.1, 2 the row 2 is at the top; among plain depths it is below 1. */
    Levels(Stream<String> cells) {
        outline = cells.anyMatch(cell -> cell.matches("\\d+(\\.\\d+)*\\.[1-9]\\d*"));
    }

    /** How many of the row's assembly there are. The level is written as {@code 2}, {@code ..2} or {@code 1.2}. */
    long copiesAbove(String cell, long count, Location at) {
        if (cell.isEmpty() && open.isEmpty()) {
            return 1;
        }
        String digits = cell.replaceFirst("^[-.+*>\\sL]+", "");
        if (!digits.matches("\\d{1,4}(\\.\\d{1,4})*")) {
            throw new Refusal(
                    at,
                    "the level " + Words.quote(cell)
                            + " is not understood, so the part cannot be counted; write it as 2 or as 1.2");
        }

        int level = outline ? digits.split("\\.").length : Integer.parseInt(digits.split("\\.")[0]);
        while (!open.isEmpty() && open.element().level() >= level) {
            open.pop();
        }
        long above = open.isEmpty() ? 1 : open.element().copies();
        open.push(new Assembly(level, Math.min(above * Math.min(count, Limits.PARTS + 1L), Limits.PARTS + 1L)));
        return above;
    }
}
