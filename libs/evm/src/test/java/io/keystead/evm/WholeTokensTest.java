package io.keystead.evm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class WholeTokensTest {
    @Property(seed = "22", tries = 300)
    void whatIsWrittenIsReadBack(
            @ForAll @BigRange(min = "0", max = "1000000000000000000000000000000000000000") BigInteger units,
            @ForAll @IntRange(max = 77) int decimals) {
        assertThat(Amounts.parseWholeTokens(" " + Amounts.format(units, decimals), decimals))
                .isEqualTo(units);
    }

    @Property(seed = "22", tries = 1000)
    void textIsReadExactlyOrRefused(
            @ForAll @Chars({'0', '1', '9', '.', ',', '-', 'e', 'x', '٣'}) @StringLength(max = 6) String text) {
        if (text.matches("[019]+(\\.([019]{1,2}0*)?)?|\\.[019]{1,2}0*")) {
            assertThat(new BigDecimal(Amounts.parseWholeTokens(text, 2), 2)).isEqualByComparingTo(text);
        } else {
            assertThatThrownBy(() -> Amounts.parseWholeTokens(text, 2)).isInstanceOf(InvalidValueException.class);
        }
    }
}
