package io.keystead.client.transactions;

import java.math.BigInteger;
import java.util.List;

/**
 * One call that a Starknet wallet makes.
 *
 * @param calldata felts, in decimal or 0x hex
 */
public record StarknetCall(String contractAddress, String entrypoint, List<String> calldata) {
    public static final String STRK = "0x04718f5a0fc34cc1af16a1cdee98ffb20c31f5cd61d6ab07201858f4287c938d";
    public static final String ETH = "0x049d36570d4e46f48e99674bd3fcc84644ddd6b96f7c741b1562b82f9e004dc7";

    /** {@code amount} is in the token's smallest unit. */
    public static StarknetCall tokenTransfer(String token, String to, BigInteger amount) {
        BigInteger high = amount.shiftRight(128);
        return new StarknetCall(
                token,
                "transfer",
                List.of(to, amount.subtract(high.shiftLeft(128)).toString(), high.toString()));
    }
}
