package dev.reliabilitygate.internal.bom;

import java.util.List;

/** An area of a KiCad 10 schematic that marks the symbols within it. */
record RuleArea(boolean dnp, boolean excluded, List<SExpression> corners) {
    static RuleArea of(SExpression area) {
        return new RuleArea(
                area.value("dnp").equals("yes"), area.value("in_bom").equals("no"), area.all("polyline", "pts", "xy"));
    }

    /** By the even-odd rule, for the symbol's anchor. KiCad also takes a symbol that only touches the area; here that one stays fitted. */
    boolean holds(SExpression symbol) {
        List<SExpression> anchor = symbol.all("at");
        if (anchor.isEmpty()) {
            return false;
        }
        double x = anchor.get(0).number(1).orElse(0);
        double y = anchor.get(0).number(2).orElse(0);
        boolean inside = false;
        for (int i = 0; i < corners.size(); i++) {
            SExpression from = corners.get(i);
            SExpression to = corners.get((i + 1) % corners.size());
            double x1 = from.number(1).orElse(0);
            double y1 = from.number(2).orElse(0);
            double y2 = to.number(2).orElse(0);
            inside ^= (y1 > y) != (y2 > y) && x < x1 + (to.number(1).orElse(0) - x1) * (y - y1) / (y2 - y1);
        }
        return inside;
    }
}
