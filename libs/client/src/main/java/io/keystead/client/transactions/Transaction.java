package io.keystead.client.transactions;

import io.keystead.client.Network;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A payment of the native token, a call with ready calldata, or both.
 *
 * @param value in wei
 * @param data 0x and hex
 */
public record Transaction(
        Network network,
        String to,
        BigInteger value,
        @Nullable String data) implements Sendable {
    public static Transaction payment(Network network, String to, BigInteger value) {
        return new Transaction(network, to, value, null);
    }

    public static Transaction call(Network network, String to, String data) {
        return new Transaction(network, to, BigInteger.ZERO, data);
    }
}
