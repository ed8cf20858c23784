package io.keystead.starknet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StarknetCallTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'contractAddress': '0xAB', 'entrypoint': 'transfer', 'calldata': ['0x10', '0', '0']}",
                "{'contract_address': ' 0x00ab ', 'entry_point': ' transfer', 'calldata': [16, 0, '0X00']}",
                "{'to': '0Xab', 'selector': '0x0083AFD3F4CAEDC6EEBF44246FE54E38C95E3179A5EC9EA81740ECA5B482D12E', 'calldata': ['16', 0, 0]}"
            })
    void everySpellingEncodesAlike(String call) throws Exception {
        assertThat(StarknetCall.encode(parse(call)))
                .containsExactly(
                        Felt.ONE,
                        Felt.of(0xab),
                        Felt.selector("transfer"),
                        Felt.of(3),
                        Felt.of(16),
                        Felt.ZERO,
                        Felt.ZERO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'entrypoint': 'a'} | [0].contractAddress is missing
            {'to': '171', 'entrypoint': 'a'} | [0].to is not a Starknet address
            {'to': '0x1', 'contractAddress': '0x2', 'entrypoint': 'a'} | [0].to cannot be given together
            {'to': '0x1', 'entrypoint': 'transfer(address)'} | [0].entrypoint is neither
            {'to': '0x1', 'entrypoint': 'a', 'calldata': [1, -1]} | [0].calldata[1] is negative
            {'to': '0x1', 'entrypoint': 'a', 'calldata': [1.5]} | [0].calldata[0] is not a whole number
            {'to': '0x1', 'entrypoint': 'a', 'calldata': [{'low': 1}]} | [0].calldata[0] is not a whole number
            {'to': '0x1', 'entrypoint': 'a', 'calldata': '0x01'} | [0].calldata is not an array
            7 | [0] is not an object
            """)
    void aFaultNamesItsField(String call, String message) {
        assertThatThrownBy(() -> parse(call)).hasMessageStartingWith(message);
    }

    @Test
    void theLimitCountsAllCallsTogether() {
        String call = "{'to': '0x1', 'entrypoint': 'a', 'calldata': [0" + ",0".repeat(2000) + "]}";

        assertThatThrownBy(() -> parse(call + "," + call)).hasMessageContaining("more than 3900 felts");
    }

    @Test
    void aU256SurvivesItsTwoHalves() {
        var random = new Random(3);
        for (int bits = 0; bits <= 256; bits++) {
            var number = new BigInteger(bits, random);

            assertThat(Felts.u256(Felts.ofU256(number), 0)).contains(number);
        }
        assertThat(Felts.u256(List.of(Felt.of(BigInteger.ONE.shiftLeft(128)), Felt.ZERO), 0))
                .isEmpty();
    }

    @Test
    void textIsReadInEachOfItsThreeForms() {
        Felt strk = Felt.ofText("STRK");

        assertThat(Stream.of(
                                List.of(strk),
                                List.of(Felt.ZERO, strk, Felt.of(4)),
                                List.of(Felt.of(2), Felt.ofText("ST"), Felt.ofText("RK")))
                        .map(Felts::text))
                .containsOnly("STRK");
        assertThat(Felts.text(List.of(strk, strk))).isEmpty();
    }

    private static List<StarknetCall> parse(String calls) throws Exception {
        return StarknetCall.parseAll(Vectors.JSON.readTree("[" + calls.replace('\'', '"') + "]"));
    }
}
