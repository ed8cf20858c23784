package io.keystead.starknet.crypto;

import io.keystead.starknet.Felt;
import java.math.BigInteger;
import java.util.List;

/** Derives the address at which a contract will be deployed. */
public final class ContractAddresses {
    private static final Felt PREFIX = Felt.ofText("STARKNET_CONTRACT_ADDRESS");
    private static final BigInteger BOUND = BigInteger.ONE.shiftLeft(251).subtract(BigInteger.valueOf(256));

    private ContractAddresses() {}

    /** The deployer is zero for an account that deploys itself. */
    public static Felt derive(Felt deployer, Felt salt, Felt classHash, List<Felt> constructorCalldata) {
        Felt hash = Pedersen.hashAll(List.of(PREFIX, deployer, salt, classHash, Pedersen.hashAll(constructorCalldata)));
        return Felt.of(hash.value().mod(BOUND));
    }
}
