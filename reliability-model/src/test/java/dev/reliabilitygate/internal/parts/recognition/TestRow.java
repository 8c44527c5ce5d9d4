package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.bom.BomEntry;
import dev.reliabilitygate.internal.bom.Fields;
import dev.reliabilitygate.internal.bom.Pads;
import dev.reliabilitygate.internal.input.Location;
import java.util.List;

/** Builds one row of a BOM, and gives it to the recogniser without a file or a spec. */
public final class TestRow {
    private final String designator;
    private String value = "";
    private String footprint = "";
    private String mpn = "";
    private String description = "";
    private int pads;

    private TestRow(String designator) {
        this.designator = designator;
    }

    public static TestRow row(String designator) {
        return new TestRow(designator);
    }

    public TestRow value(String text) {
        value = text;
        return this;
    }

    public TestRow footprint(String text) {
        footprint = text;
        return this;
    }

    public TestRow mpn(String text) {
        mpn = text;
        return this;
    }

    public TestRow description(String text) {
        description = text;
        return this;
    }

    public TestRow pads(int count) {
        pads = count;
        return this;
    }

    public List<Reading> readings() {
        Fields fields = new Fields(value, footprint, mpn, description, "", "", List.of(), List.of());
        Pads placed = new Pads(pads, List.of(), "", null);
        return new Recogniser()
                .readings(new BomEntry(designator, fields, true, Location.of("bom.csv"), "", "", placed));
    }

    /** For a row that can be read in one way only. */
    public Reading reading() {
        List<Reading> readings = readings();
        assertThat(readings).hasSize(1);
        return readings.get(0);
    }
}
