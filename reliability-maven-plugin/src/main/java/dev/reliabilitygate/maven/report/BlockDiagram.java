package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.quantity.Text;
import dev.reliabilitygate.internal.results.Diagram;
import java.util.ArrayList;
import java.util.List;

/** Lays out a unit's structure: series from left to right, a group's members one above the other. */
public final class BlockDiagram {
    private static final int BOX_WIDTH = 124;
    private static final int BOX_HEIGHT = 38;
    private static final int GAP = 14;
    private static final int CAPTION = 16;
    private static final int PADDING = 2;
    private static final int LETTERS = 19;
    private static final int LETTER_WIDTH = 6;

    private final List<Box> boxes = new ArrayList<>();
    private final StringBuilder wires = new StringBuilder();
    private final Diagram root;

    /** A part, or with {@code frame} the outline of an assembly. */
    public record Box(int x, int y, int width, int height, String name, String note, String fullName, boolean frame) {}

    public BlockDiagram(Diagram root) {
        this.root = root;
        int middle = height() / 2;
        wire(0, middle, GAP, middle);
        draw(root, GAP, middle);
        wire(width() - GAP, middle, width(), middle);
    }

    public int width() {
        return width(root) + 2 * GAP;
    }

    public int height() {
        return height(root) + 2 * PADDING;
    }

    public List<Box> boxes() {
        return boxes;
    }

    /** An SVG path. */
    public String wires() {
        return wires.toString();
    }

    private static int width(Diagram node) {
        if (node.members().isEmpty()) {
            return BOX_WIDTH;
        }
        int inner = 0;
        for (Diagram member : node.members()) {
            if (node.parallel()) {
                inner = Math.max(inner, width(member) + 3 * GAP);
            } else {
                inner += width(member) + GAP;
            }
        }
        return inner + GAP;
    }

    private static int height(Diagram node) {
        if (node.members().isEmpty()) {
            return BOX_HEIGHT;
        }
        int inner = 0;
        for (Diagram member : node.members()) {
            if (node.parallel()) {
                inner += height(member) + GAP / 2;
            } else {
                inner = Math.max(inner, height(member));
            }
        }
        return inner + 2 * (CAPTION + PADDING);
    }

    private void draw(Diagram node, int left, int middle) {
        int width = width(node);
        int top = middle - height(node) / 2;
        if (node.members().isEmpty()) {
            boxes.add(new Box(
                    left, top, width, BOX_HEIGHT, Text.shorten(node.name(), LETTERS), node.note(), node.name(), false));
            return;
        }
        String caption = node.name() + (node.name().isEmpty() || node.note().isEmpty() ? "" : ": ") + node.note();
        boxes.add(new Box(
                left, top, width, height(node), Text.shorten(caption, width / LETTER_WIDTH), "", caption, true));
        int innerLeft = left + GAP;
        int innerRight = left + width - GAP;
        wire(left, middle, innerLeft, middle);
        if (node.parallel()) {
            drawStacked(node.members(), innerLeft, innerRight, top, middle);
        } else {
            drawInSeries(node.members(), innerLeft, middle);
        }
        wire(innerRight, middle, left + width, middle);
    }

    private void drawStacked(List<Diagram> members, int left, int right, int top, int middle) {
        int y = top + CAPTION + PADDING + GAP / 4;
        for (Diagram member : members) {
            int level = y + height(member) / 2;
            wire(left, middle, left + GAP, level);
            draw(member, left + GAP, level);
            wire(right, middle, left + GAP + width(member), level);
            y += height(member) + GAP / 2;
        }
    }

    private void drawInSeries(List<Diagram> members, int left, int middle) {
        int x = left;
        for (Diagram member : members) {
            draw(member, x, middle);
            x += width(member) + GAP;
            wire(x - GAP, middle, x, middle);
        }
    }

    /** First up or down, then across. */
    private void wire(int fromX, int fromY, int toX, int toY) {
        wires.append('M')
                .append(fromX)
                .append(' ')
                .append(fromY)
                .append('V')
                .append(toY)
                .append('H')
                .append(toX);
    }
}
