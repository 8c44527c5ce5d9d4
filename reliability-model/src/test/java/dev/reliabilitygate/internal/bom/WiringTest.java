package dev.reliabilitygate.internal.bom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class WiringTest extends ReadsATable {
    private final Wiring wiring = new Wiring(file("").file());

    /** A surface-mounted pad of R1 in IPC-D-356, at one place. */
    private static String pad(int layer, String size) {
        return "327GND              R1    -1          A0" + layer + "X+001000Y+002000" + size;
    }

    @Test
    void theFinestTrackStandsForTheBoard() {
        for (double millimetres : new double[] {0.5, 0.1, 0.25}) {
            wiring.track(OptionalDouble.of(millimetres));
        }
        assertThat(wiring.board(2, Integer.MAX_VALUE).board().finestTrack()).hasValue(0.1);
    }

    @Test
    void theCostliestViaStandsForTheBoard() {
        wiring.track(OptionalDouble.of(0.2));
        wiring.via(Layout.Via.MICRO);
        wiring.via(Layout.Via.BLIND);
        assertThat(wiring.board(2, Integer.MAX_VALUE).board().via()).hasValue(Layout.Via.MICRO);
    }

    @Test
    void theNetThatIsNotOnTheMinusPadIsThePositiveOne() {
        wiring.connect("C1", "A", "VBAT");
        wiring.connect("C1", "-", "GND");
        assertThat(wiring.netlist().parts().get("C1").pads().positive()).isEqualTo("VBAT");
    }

    @Test
    void ipcPadsAtOnePlaceAreOnePinWhateverTheirSize() {
        Layout layout = file("P  JOB board", pad(1, "X0100Y0100"), pad(1, "X0200Y0200"), "999")
                .layout();
        assertThat(layout.parts().get("R1").pads().pins()).isOne();
    }

    @Test
    void anIpcBoardHasAsManyLayersAsItsDeepestPadShows() {
        assertThat(file("P  JOB board", pad(4, ""), pad(1, ""), "999")
                        .layout()
                        .board()
                        .layers())
                .hasValue(4);
    }
}
