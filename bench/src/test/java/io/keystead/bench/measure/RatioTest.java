package io.keystead.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class RatioTest {

    /** The logarithms are -ln 2, 0 and ln 2, and Student's t for two degrees of freedom is 4.3027. */
    @Test
    void aHalvingAndADoublingCancel() {
        Ratio ratio = Ratio.meanOf(List.of(0.5, 1.0, 2.0));

        assertThat(ratio.mean()).isCloseTo(1, within(1e-9));
        assertThat(ratio.high()).isCloseTo(5.595, within(1e-3));
        assertThat(ratio.low()).isCloseTo(1 / 5.595, within(1e-3));
    }
}
