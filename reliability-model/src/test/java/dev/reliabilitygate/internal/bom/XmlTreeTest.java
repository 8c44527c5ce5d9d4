package dev.reliabilitygate.internal.bom;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class XmlTreeTest extends ReadsATable {
    @Test
    void damagedXmlIsRefusedAtItsLine() {
        assertThatThrownBy(() -> entries("<export>", "<components>", "</export>"))
                .hasMessageStartingWith("bom:3: the XML is damaged");
    }
}
