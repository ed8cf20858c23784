package io.keystead.client.transactions;

import io.keystead.client.Network;
import java.math.BigInteger;

/**
 * A new contract. The wallet pays the fee, whatever the mode.
 *
 * @param initCode the creation code followed by the encoded constructor arguments, as 0x and hex
 * @param value in wei
 */
public record Deployment(Network network, String initCode, BigInteger value) implements Sendable {
    public static Deployment of(Network network, String initCode) {
        return new Deployment(network, initCode, BigInteger.ZERO);
    }
}
