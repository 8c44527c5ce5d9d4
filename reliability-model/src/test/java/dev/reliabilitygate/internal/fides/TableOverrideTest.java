package dev.reliabilitygate.internal.fides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliabilitygate.internal.input.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TableOverrideTest {
    private static Table overridden(String table, String... lines) {
        return Table.shipped(table)
                .overriddenBy(
                        new Workspace(Path.of(""), Path.of("")).draft(Path.of("own.csv"), String.join("\n", lines)));
    }

    @Test
    void aRowKeepsTheCellsThatTheFileLeavesEmpty() {
        TableRow row = overridden("resistor", "type,l0,g_heat", "melf,7,").find("melf");
        assertThat(row.number("l0")).isEqualTo(7);
        assertThat(row.number("g_heat"))
                .isEqualTo(Tables.SHIPPED.row("resistor", "melf").number("g_heat"));
    }

    @Test
    void aSecondHeaderIsRefusedSoThatTheRowsAboveItAreNotLost() {
        String header = "type,l0";
        assertThatThrownBy(() -> overridden("resistor", header, "melf,7", header, "chip,8"))
                .hasMessageStartingWith("own.csv:3: 'l0' is not a number");
    }
}
