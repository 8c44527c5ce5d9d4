package dev.reliabilitygate.internal.parts.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.kinds.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClueTableTest {
    private static List<Kind> kindsIn(String text) {
        Claim.Cell cell = new Claim.Cell(Claim.Role.DESCRIPTION, text);
        return WordReader.WORDS.hitsIn(text).stream()
                .flatMap(hit -> hit.claim(cell).kinds().stream())
                .toList();
    }

    @Test
    void ofPhrasesThatOverlapOnlyTheLongestNamesAKind() {
        assertThat(kindsIn("LED DRIVER")).containsExactly(Kind.IC);
    }

    @Test
    void aWordIsNotFoundWithinAnotherButMayBeAPlural() {
        assertThat(kindsIn("REFUSE FUSED")).isEmpty();
        assertThat(kindsIn("FUSES")).containsExactly(Kind.FUSE);
    }
}
