package io.keystead.starknet.crypto;

import static io.keystead.starknet.Vectors.felt;
import static io.keystead.starknet.Vectors.felts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Words;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Vectors;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PrimitivesTest {
    private static final byte[] KEY = Words.of(7);

    static Stream<Named<JsonNode>> vectors() {
        return Vectors.cases("primitives");
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void starknetJsAgrees(JsonNode vector) {
        JsonNode in = vector.get("input");
        Object actual = switch (vector.get("op").asText()) {
            case "pedersen" -> Pedersen.hash(felt(in.get(0)), felt(in.get(1)));
            case "poseidonPair" -> Poseidon.hash(felt(in.get(0)), felt(in.get(1)));
            case "pedersenArray" -> Pedersen.hashAll(felts(in));
            case "poseidonArray" -> Poseidon.hashAll(felts(in));
            case "selector" -> Felt.selector(in.asText());
            default -> signed(Words.of(felt(in.get("privateKey")).value()), felt(in.get("hash")));
        };

        assertThat(Vectors.JSON.<JsonNode>valueToTree(actual)).isEqualTo(vector.get("output"));
    }

    @Property(tries = 200, seed = "1")
    void starknetJvmHashesAlike(@ForAll Random dice) {
        Felt a = random(dice);
        Felt b = random(dice);
        List<Felt> items =
                Stream.generate(() -> random(dice)).limit(dice.nextInt(6)).toList();

        assertThat(Pedersen.hash(a, b).value())
                .isEqualTo(com.swmansion.starknet.crypto.StarknetCurve.pedersen(theirs(a), theirs(b))
                        .getValue());
        assertThat(Poseidon.hash(a, b).value())
                .isEqualTo(com.swmansion.starknet.crypto.Poseidon.poseidonHash(theirs(a), theirs(b))
                        .getValue());
        assertThat(Poseidon.hashAll(items).value())
                .isEqualTo(com.swmansion.starknet.crypto.Poseidon.poseidonHash(
                                items.stream().map(PrimitivesTest::theirs).toList())
                        .getValue());
    }

    @Property(tries = 25, seed = "1")
    void eachAcceptsTheOthersSignaturesAndNoAlteredOne(@ForAll Random dice) {
        Felt key = Felt.of(random(dice).value().shiftRight(1).add(BigInteger.ONE));
        Felt hash = Felt.of(random(dice).value().shiftRight(1).add(BigInteger.ONE));
        Felt publicKey = StarkKeys.publicKey(Words.of(key.value()));
        StarkSignature ours = StarkKeys.sign(hash, Words.of(key.value()));
        var signed = com.swmansion.starknet.crypto.StarknetCurve.sign(theirs(key), theirs(hash));
        var other = new StarkSignature(
                Felt.of(signed.getR().getValue()), Felt.of(signed.getS().getValue()));

        assertThat(com.swmansion.starknet.crypto.StarknetCurve.verify(
                        theirs(publicKey), theirs(hash), theirs(ours.r()), theirs(ours.s())))
                .isTrue();
        assertThat(StarkCurve.verify(publicKey, hash, other)).isTrue();
        assertThat(List.of(
                        StarkCurve.verify(next(publicKey), hash, ours),
                        StarkCurve.verify(publicKey, next(hash), ours),
                        StarkCurve.verify(publicKey, hash, new StarkSignature(next(ours.r()), ours.s())),
                        StarkCurve.verify(publicKey, hash, new StarkSignature(ours.r(), next(ours.s())))))
                .containsOnly(false);
    }

    @Test
    void theEdgesOfEachRangeAreHandled() {
        byte[] lastKey = Words.of(Scalars.ORDER.subtract(BigInteger.ONE));
        StarkSignature ofZero = StarkKeys.sign(Felt.ZERO, lastKey);
        Felt publicKey = StarkKeys.publicKey(Words.of(1));

        assertThat(StarkKeys.publicKey(lastKey)).isEqualTo(publicKey);
        assertThat(StarkCurve.verify(publicKey, Felt.ZERO, ofZero)).isTrue();
        assertThat(StarkCurve.verify(StarkKeys.publicKey(KEY), Felt.ZERO, ofZero))
                .isFalse();
        assertThat(StarkCurve.verify(publicKey, Felt.of(Scalars.ORDER), ofZero)).isFalse();
        for (Felt bad : List.of(Felt.ZERO, Felt.of(Scalars.ORDER))) {
            assertThat(StarkCurve.verify(publicKey, Felt.ZERO, new StarkSignature(bad, ofZero.s())))
                    .isFalse();
            assertThat(StarkCurve.verify(publicKey, Felt.ZERO, new StarkSignature(ofZero.r(), bad)))
                    .isFalse();
            assertThatThrownBy(() -> StarkKeys.publicKey(Words.of(bad.value())))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    private static Map<String, Felt> signed(byte[] key, Felt hash) {
        StarkSignature signature = StarkKeys.sign(hash, key);
        assertThat(StarkCurve.verify(StarkKeys.publicKey(key), hash, signature)).isTrue();
        return Map.of("publicKey", StarkKeys.publicKey(key), "r", signature.r(), "s", signature.s());
    }

    /** Often short, so that whole windows are zero. */
    private static Felt random(Random dice) {
        return Felt.of(new BigInteger(dice.nextBoolean() ? 256 : 1 + dice.nextInt(251), dice).mod(Felt.PRIME));
    }

    private static Felt next(Felt felt) {
        return Felt.of(felt.value().add(BigInteger.ONE));
    }

    private static com.swmansion.starknet.data.types.Felt theirs(Felt felt) {
        return new com.swmansion.starknet.data.types.Felt(felt.value());
    }
}
