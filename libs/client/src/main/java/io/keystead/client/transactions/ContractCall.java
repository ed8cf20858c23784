package io.keystead.client.transactions;

import io.keystead.client.Network;
import java.math.BigInteger;
import java.util.List;

/**
 * A call whose calldata the server encodes.
 *
 * @param method a signature such as {@code transfer(address,uint256)}
 */
public record ContractCall(Network network, String contractAddress, String method, List<Argument> args)
        implements Sendable {
    /**
     * A value and its Solidity type.
     *
     * @param value a string, a {@code BigInteger}, a boolean, or a list of them for an array or a tuple. A tuple whose components are named may be a map
     */
    public record Argument(String type, Object value) {}

    /** An ERC-20 transfer of {@code amount} in the token's smallest unit. */
    public static ContractCall tokenTransfer(Network network, String token, String to, BigInteger amount) {
        return new ContractCall(
                network,
                token,
                "transfer(address,uint256)",
                List.of(new Argument("address", to), new Argument("uint256", amount)));
    }
}
