package io.keystead.client.server;

import io.keystead.client.Network;
import java.math.BigInteger;

/**
 * A payment of one token.
 *
 * @param token {@link #NATIVE}, a symbol that the server's settings name, or an address
 * @param amount in the token's smallest unit
 */
public record Transfer(Network network, String token, String to, BigInteger amount) {
    public static final String NATIVE = "native";
}
