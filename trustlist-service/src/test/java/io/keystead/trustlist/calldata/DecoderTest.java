package io.keystead.trustlist.calldata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esaulpaugh.headlong.abi.Tuple;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.trustlist.Fixtures;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class DecoderTest {
    private static final String SIGNATURE = "f(int128,(address,bytes)[],uint256[2],bytes)";
    private static final Method METHOD = Method.of(SIGNATURE);

    private static Bytes encode(long signed, List<byte[]> inputs, byte[] tail) {
        Tuple[] calls = inputs.stream()
                .map(input -> Fixtures.tuple(List.of(Fixtures.DAPP, input)))
                .toArray(Tuple[]::new);
        return Fixtures.encode(
                SIGNATURE, BigInteger.valueOf(signed), calls, new BigInteger[] {BigInteger.ONE, Amounts.MAX}, tail);
    }

    @Property(seed = "1", tries = 200)
    void readsWhatAnotherLibraryEncodes(
            @ForAll long signed, @ForAll @Size(max = 5) List<byte[]> inputs, @ForAll byte[] tail) {
        Value arguments = METHOD.arguments(new Calldata(encode(signed, inputs, tail)));

        assertThat(arguments.get(0).number()).isEqualTo(BigInteger.valueOf(signed));
        assertThat(arguments.get(1).items().stream().map(item -> item.get(1).bytes()))
                .containsExactlyElementsOf(inputs.stream().map(Bytes::of).toList());
        assertThat(arguments.get(2).get(1).number()).isEqualTo(Amounts.MAX);
        assertThat(arguments.get(3).bytes()).isEqualTo(Bytes.of(tail));
    }

    @Property(seed = "2", tries = 1000)
    void damagedDataDecodesOrIsCalledMalformed(
            @ForAll @IntRange(max = 5000) int place, @ForAll byte noise, @ForAll @IntRange(max = 40) int cut) {
        byte[] data =
                encode(-1, List.of(new byte[40], new byte[3]), new byte[9]).toArray();
        data[place % data.length] = noise;
        Calldata damaged = new Calldata(Bytes.of(Arrays.copyOf(data, data.length - cut)));

        try {
            assertThat(METHOD.arguments(damaged).items()).hasSize(4);
        } catch (MalformedCalldataException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }

    @Test
    void offsetsThatAllPointAtOneLongValueAreRefused() {
        int count = 200;
        List<byte[]> words = new ArrayList<>(List.of(Words.of(32), Words.of(count)));
        words.addAll(Collections.nCopies(count, Words.of(32L * count)));
        words.addAll(List.of(Words.of(10_000), new byte[10_000]));
        Method multicall = Method.of("multicall(bytes[])");

        assertThatThrownBy(() -> multicall.arguments(multicall.call(words.toArray(byte[][]::new))))
                .hasMessage("reuses its own bytes too often");
    }
}
