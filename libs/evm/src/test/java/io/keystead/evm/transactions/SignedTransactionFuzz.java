package io.keystead.evm.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.crypto.Signature;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The decoder reads only what Keystead itself has stored, so the input chooses the fields of a transaction. */
public class SignedTransactionFuzz {
    private static final int MAX_INPUT = 8192;

    @Test
    void everyTransactionIsReadBackAsItWasWritten() throws IOException {
        Jazzer.fuzz(getClass(), IntStream.range(0, 12).mapToObj(shape -> (char) shape + "\2ab".repeat(60)));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(input, 2 * MAX_INPUT));
        int shape = Byte.toUnsignedInt(bytes.get());
        int type = shape % 3;
        boolean deploys = (shape / 3) % 2 == 1;
        long chainId = Math.max(1, count(bytes));
        BigInteger maxFee = number(bytes, 32);
        var transaction = new UnsignedTransaction(
                chainId,
                count(bytes),
                new Call(
                        deploys ? Address.ZERO : Address.of(take(bytes, Address.LENGTH)),
                        number(bytes, 32),
                        Bytes.of(take(bytes, Math.max(deploys ? 1 : 0, 2 * Byte.toUnsignedInt(bytes.get()))))),
                count(bytes),
                maxFee,
                type == 2 ? number(bytes, 32).min(maxFee) : maxFee,
                type != 2,
                List.of(),
                deploys,
                type == 0 ? null : accessList(bytes));
        var signed = new SignedTransaction(
                transaction, new Signature(number(bytes, 32), number(bytes, 32), (shape / 6) % 2));

        assertThat(SignedTransaction.decode(signed.raw())).contains(signed);
    }

    private static List<AccessListEntry> accessList(ByteBuffer bytes) {
        return Stream.generate(() -> new AccessListEntry(
                        Address.of(take(bytes, Address.LENGTH)),
                        Stream.generate(() -> Bytes.of(take(bytes, 32)))
                                .limit(bytes.get() & 3)
                                .toList()))
                .limit(bytes.get() & 3)
                .toList();
    }

    private static long count(ByteBuffer bytes) {
        return number(bytes, Long.BYTES).longValue() & Long.MAX_VALUE;
    }

    private static BigInteger number(ByteBuffer bytes, int mostBytes) {
        return new BigInteger(1, take(bytes, Byte.toUnsignedInt(bytes.get()) % (mostBytes + 1)));
    }

    private static byte[] take(ByteBuffer bytes, int length) {
        byte[] taken = new byte[length];
        bytes.get(taken);
        return taken;
    }
}
