package io.keystead.signing.server.x402;

import static org.assertj.core.api.Assertions.assertThat;

import com.esaulpaugh.headlong.abi.Tuple;
import com.esaulpaugh.headlong.abi.TupleType;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Abi;
import io.keystead.evm.typeddata.TransferAuthorization;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PayerSignatureTest {
    private static final byte[] SUFFIX = Bytes.parse("0x" + "6492".repeat(16)).toArray();
    private static final TransferAuthorization AUTHORIZATION = new TransferAuthorization(
            new TransferAuthorization.Domain("USD Coin", "2", BigInteger.ONE, Address.ZERO),
            Address.ZERO,
            Address.ZERO,
            BigInteger.ONE,
            BigInteger.ZERO,
            BigInteger.TEN,
            Bytes.of(Words.of(1)));

    private final Random random = new Random(6492);

    @Test
    void aWrapperThatAnAbiEncoderMadeGivesItsSignatureUnchanged() {
        for (int length = 0; length < 200; length++) {
            byte[] inner = randomBytes(length);

            assertThat(PayerSignature.read(Bytes.concat(wrapper(inner), SUFFIX), AUTHORIZATION))
                    .isEqualTo(new PayerSignature(Bytes.of(inner), false, true));
        }
    }

    @Test
    void aDamagedWrapperIsReadOrRefusedAndNothingElse() {
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            byte[] whole = wrapper(randomBytes(random.nextInt(100)));
            whole[random.nextInt(whole.length)] = (byte) random.nextInt();
            byte[] damaged = random.nextBoolean() ? whole : Arrays.copyOf(whole, random.nextInt(whole.length));
            try {
                assertThat(PayerSignature.read(Bytes.concat(damaged, SUFFIX), AUTHORIZATION)
                                .byKey())
                        .isFalse();
            } catch (InvalidValueException malformed) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 400);
    }

    private byte[] wrapper(byte[] signature) {
        return TupleType.parse("(address,bytes,bytes)")
                .encode(Tuple.of(Abi.address(Address.ZERO), randomBytes(random.nextInt(100)), signature))
                .array();
    }

    private byte[] randomBytes(int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }
}
