package io.keystead.evm.crypto;

import static io.keystead.evm.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Keccak;
import io.keystead.evm.Words;
import io.keystead.evm.testing.Samples;
import io.keystead.evm.testing.Viem;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurvesTest {
    private static final byte[] DIGEST = Keccak.hash(new byte[] {1});
    private static final byte[] KEY = Keccak.hash(new byte[] {2});

    static List<Curve> curves() {
        return List.of(new NativeCurve(), new PortableCurve());
    }

    @Test
    void theNativeLibraryIsPreferred() {
        assertThat(Secp256k1.isNative()).isTrue();
    }

    @Property(tries = 60, seed = "1")
    void bothCurvesSignAndRecoverAsViemDoes(@ForAll Random random) {
        Samples samples = new Samples(random);
        BigInteger last = Secp256k1.ORDER.subtract(BigInteger.ONE);
        byte[] key = Words.of(samples.unsigned(256).max(BigInteger.ONE).min(last));
        byte[] digest = Words.of(samples.unsigned(256));
        Address address = Address.parse(Viem.ask("address", Bytes.of(key)));
        Bytes expected = Viem.bytes("sign", Bytes.of(digest), Bytes.of(key));

        for (Curve curve : curves()) {
            assertThat(Secp256k1.address(curve, key)).isEqualTo(address);
            assertThat(Secp256k1.recover(curve, digest, Signature.parse(expected)))
                    .contains(address);
            assertThat(Secp256k1.sign(curve, digest, key).toBytes()).isEqualTo(expected);
        }
        assertThat(Signature.parse(Viem.bytes("compact", expected))).isEqualTo(Signature.parse(expected));
    }

    @Property(tries = 200, seed = "2")
    void bothCurvesAgreeOnArbitrarySignatures(@ForAll Random random) {
        Samples samples = new Samples(random);
        Signature signature = new Signature(samples.unsigned(256), samples.unsigned(256), random.nextInt(2));
        byte[] digest = Words.of(samples.unsigned(256));

        assertThat(Secp256k1.recover(new PortableCurve(), digest, signature))
                .isEqualTo(Secp256k1.recover(new NativeCurve(), digest, signature));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void theHighFormOfSRecoversAsOnChain(Curve curve) {
        Signature low = Secp256k1.sign(curve, DIGEST, KEY);
        Signature high = new Signature(low.r(), Secp256k1.ORDER.subtract(low.s()), 1 - low.yParity());

        assertThat(low.s()).isLessThan(high.s());
        assertThat(Secp256k1.recover(curve, DIGEST, high)).contains(Secp256k1.address(KEY));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void aSignatureOfThePointAtInfinityRecoversNobody(Curve curve) {
        // With R = G and s = e, the key (sR - eG) / r is the point at infinity.
        BigInteger generatorX = new BigInteger(1, curve.publicKey(Words.of(1)), 1, 32);

        assertThat(Secp256k1.recover(curve, Words.of(7), new Signature(generatorX, BigInteger.valueOf(7), 0)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("curves")
    void badKeysAndDigestsAreRefused(Curve curve) {
        for (byte[] key : List.of(new byte[32], Words.of(Secp256k1.ORDER), Arrays.copyOf(KEY, 31))) {
            assertThatThrownBy(() -> Secp256k1.sign(curve, DIGEST, key)).hasMessage("Not a secp256k1 private key");
        }
        assertThatThrownBy(() -> Secp256k1.sign(curve, new byte[31], KEY)).hasMessageContaining("32 bytes");
    }

    @Property(tries = 300, seed = "3")
    void verifyingAgreesWithRecoveryOnTheSignerAndTheParity(@ForAll Random random) {
        byte[] key = Keccak.hash(Words.of(random.nextInt(Integer.MAX_VALUE)));
        byte[] digest = Words.of(new Samples(random).unsigned(256));
        for (Curve curve : curves()) {
            PublicPoint signer = Secp256k1.publicKey(curve, key);
            Signature low = Secp256k1.signAs(curve, signer, digest, key);
            BigInteger highS = Secp256k1.ORDER.subtract(low.s());

            assertThat(Secp256k1.recover(curve, digest, low)).contains(signer.address());
            assertThat(signer.verify(curve, digest, low.r(), highS))
                    .contains(new Signature(low.r(), highS, 1 - low.yParity()));
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void aSignatureWithAnyOneBitMiscalculatedIsWithheld(Curve curve) {
        PublicPoint signer = Secp256k1.publicKey(KEY);
        for (int bit = 0; bit < 512; bit++) {
            byte[] faulty = curve.sign(DIGEST, KEY);
            faulty[bit / 8] ^= (byte) (1 << (bit % 8));
            assertWithheld(answering(curve, faulty, 0), signer, KEY);
        }
        assertWithheld(answering(curve, new byte[64], 0), signer, KEY);
        assertWithheld(answering(curve, curve.sign(KEY, KEY), 0), signer, KEY);
        assertWithheld(answering(curve, curve.sign(DIGEST, KEY), 1), signer, KEY);
        assertThat(Secp256k1.signAs(answering(curve, curve.sign(DIGEST, KEY), 0), signer, DIGEST, KEY))
                .isEqualTo(Secp256k1.sign(DIGEST, KEY));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void aSignatureByAnotherKeyIsWithheld(Curve curve) {
        PublicPoint signer = Secp256k1.publicKey(KEY);

        assertThat(Secp256k1.signAs(curve, signer, DIGEST, KEY)).isEqualTo(Secp256k1.sign(DIGEST, KEY));
        for (int bit = 0; bit < 256; bit++) {
            byte[] flipped = KEY.clone();
            flipped[bit / 8] ^= (byte) (1 << (bit % 8));
            assertWithheld(curve, signer, flipped);
        }
        // Its public key has the same x.
        assertWithheld(curve, signer, Words.of(Secp256k1.ORDER.subtract(new BigInteger(1, KEY))));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void aDigestThatIsZeroOnTheCurveIsSigned(Curve curve) {
        for (byte[] digest : List.of(new byte[32], Words.of(Secp256k1.ORDER))) {
            assertThat(Secp256k1.recover(digest, Secp256k1.sign(curve, digest, KEY)))
                    .contains(Secp256k1.address(KEY));
        }
    }

    private static void assertWithheld(Curve curve, PublicPoint signer, byte[] key) {
        assertThatThrownBy(() -> Secp256k1.signAs(curve, signer, DIGEST, key))
                .hasMessage("A new signature is not its signer's");
    }

    private static Curve answering(Curve sound, byte[] signature, int parityFault) {
        return new Curve() {
            @Override
            public byte[] publicKey(byte[] privateKey) {
                throw new AssertionError("The check must not use the multiplier that signing uses");
            }

            @Override
            public byte[] sign(byte[] digest, byte[] privateKey) {
                return signature;
            }

            @Override
            public Optional<byte[]> recover(byte[] digest, Signature recovered) {
                return sound.recover(digest, recovered).map(point -> {
                    point[64] ^= (byte) parityFault;
                    return point;
                });
            }
        };
    }

    @Test
    void theRecoveryByteMayBeZeroOrOneButNothingElse() {
        Signature signature = Secp256k1.sign(DIGEST, KEY);

        byte[] bytes = signature.toBytes().toArray();
        bytes[64] = (byte) signature.yParity();
        assertThat(Signature.parse(Bytes.of(bytes))).isEqualTo(signature);

        for (int v : new int[] {2, 26, 29, 37, 255}) {
            bytes[64] = (byte) v;
            assertRefused(() -> Signature.parse(Bytes.of(bytes)), "", "recovery byte");
        }
        assertRefused(() -> Signature.parse(Bytes.EMPTY), "", "64 or 65 bytes");
    }
}
