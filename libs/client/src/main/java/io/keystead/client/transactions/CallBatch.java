package io.keystead.client.transactions;

import io.keystead.client.Network;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Up to 100 calls that run in order, and all take effect or none does. */
public record CallBatch(Network network, List<Call> calls) implements Sendable {
    /**
     * One call of a batch.
     *
     * @param value in wei
     * @param data 0x and hex
     */
    public record Call(
            String to, BigInteger value, @Nullable String data) {
        public static Call payment(String to, BigInteger value) {
            return new Call(to, value, null);
        }

        public static Call of(String contract, String data) {
            return new Call(contract, BigInteger.ZERO, data);
        }
    }

    public static CallBatch of(Network network, Call... calls) {
        return new CallBatch(network, List.of(calls));
    }
}
