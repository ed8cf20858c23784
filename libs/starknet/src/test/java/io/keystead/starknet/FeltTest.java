package io.keystead.starknet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.InvalidValueException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeltTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"0xab", "0XAB", " 0x00ab ", "0x00000000000000000000000000000000000000000000000000000000000000Ab"
            })
    void anAddressIsItsNumberHoweverItIsPadded(String written) {
        assertThat(Felt.address(written)).isEqualTo(Felt.of(171)).hasToString("0xab");
        assertThat(Felt.address(written).padded()).hasSize(66);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "171",
                "0x",
                "0xg",
                "-0x1",
                "0x800000000000000000000000000000000000000000000000000000000000000"
            })
    void otherTextIsNoAddress(String written) {
        assertThatThrownBy(() -> Felt.address(written)).isInstanceOf(InvalidValueException.class);
    }
}
