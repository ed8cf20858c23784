package io.keystead.indexer.evm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RangeSizeTest {

    @Test
    void aSuggestionIsAHintAndTheRangeGrowsAgainAfterSuccesses() {
        var size = new RangeSize();

        size.refused(1000, "Try with this block range [0x0, 0x3e6].");
        assertThat(size.blocks()).isEqualTo(500);
        size.refused(500, "retry with the range 100-162");
        assertThat(size.blocks()).isEqualTo(63);

        for (int i = 0; i < 50; i++) {
            size.served(size.blocks(), 0);
        }
        assertThat(size.blocks()).isGreaterThan(1000);
    }
}
