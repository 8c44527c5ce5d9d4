package dev.reliabilitygate.maven.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.results.Diagram;
import java.util.List;
import org.junit.jupiter.api.Test;

class BlockDiagramTest {
    private static Diagram box(String name) {
        return new Diagram(name, "", false, List.of());
    }

    private static Diagram series(Diagram... members) {
        return new Diagram("unit", "", false, List.of(members));
    }

    private static Diagram group(Diagram... members) {
        return new Diagram("", "1 of 2", true, List.of(members));
    }

    private static boolean holds(BlockDiagram.Box outer, BlockDiagram.Box inner) {
        return outer.x() < inner.x()
                && outer.y() < inner.y()
                && inner.x() + inner.width() < outer.x() + outer.width()
                && inner.y() + inner.height() < outer.y() + outer.height();
    }

    @Test
    void partsInSeriesStandSideBySide() {
        List<BlockDiagram.Box> boxes = new BlockDiagram(series(box("a"), box("b"))).boxes();
        assertThat(boxes.get(2).x())
                .isGreaterThan(boxes.get(1).x() + boxes.get(1).width());
        assertThat(boxes.get(2).y()).isEqualTo(boxes.get(1).y());
    }

    @Test
    void theMembersOfAGroupStandOneAboveTheOther() {
        List<BlockDiagram.Box> boxes = new BlockDiagram(group(box("a"), box("b"))).boxes();
        assertThat(boxes.get(2).y())
                .isGreaterThan(boxes.get(1).y() + boxes.get(1).height());
        assertThat(boxes.get(2).x()).isEqualTo(boxes.get(1).x());
    }

    @Test
    void aFrameHoldsItsWidestAndItsTallestMember() {
        Diagram tallInSeries = series(box("a"), group(box("b"), box("c")), box("d"));
        BlockDiagram diagram = new BlockDiagram(group(box("e"), tallInSeries, box("f")));
        BlockDiagram.Box frame = diagram.boxes().get(0);
        assertThat(diagram.boxes().stream().skip(1)).allMatch(inner -> holds(frame, inner));
        assertThat(holds(diagram.boxes().get(2), diagram.boxes().get(4))).isTrue();
        assertThat(frame.x() + frame.width()).isLessThan(diagram.width());
        assertThat(frame.y() + frame.height()).isLessThan(diagram.height());
    }

    @Test
    void aLongNameIsShortenedAndKeptForTheTooltip() {
        BlockDiagram.Box box =
                new BlockDiagram(box("attitude-control-computer")).boxes().get(0);
        assertThat(box.name()).isEqualTo("attitude-control...");
        assertThat(box.fullName()).isEqualTo("attitude-control-computer");
    }

    @Test
    void aCaptionHasAColonOnlyBetweenANameAndANote() {
        Diagram both = new Diagram("pair", "1 of 2", true, List.of(series(box("a")), group(box("b"))));
        assertThat(new BlockDiagram(both).boxes())
                .filteredOn(BlockDiagram.Box::frame)
                .extracting(BlockDiagram.Box::fullName)
                .containsExactly("pair: 1 of 2", "unit", "1 of 2");
    }
}
