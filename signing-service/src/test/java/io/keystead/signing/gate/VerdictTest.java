package io.keystead.signing.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
    @Test
    void whatIsRecordedIsCutBetweenCharacters() {
        Verdict brief = new Verdict(true, false, "😀".repeat(1000), "😀".repeat(500_000), List.of()).inBrief();

        assertThat(brief).isEqualTo(new Verdict(true, false, "😀".repeat(1000), "😀".repeat(999) + "…", null));
    }
}
