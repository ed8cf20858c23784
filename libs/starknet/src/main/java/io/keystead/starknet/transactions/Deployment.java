package io.keystead.starknet.transactions;

import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.Pedersen;
import java.math.BigInteger;
import java.util.List;

/** An account's class and constructor, which decide its address before it exists. */
public record Deployment(Felt classHash, Felt salt, List<Felt> constructorCalldata) {
    private static final Felt PREFIX = Felt.ofText("STARKNET_CONTRACT_ADDRESS");
    private static final BigInteger BOUND = BigInteger.ONE.shiftLeft(251).subtract(BigInteger.valueOf(256));

    /** The deployer is zero for an account that deploys itself. */
    public Felt address(Felt deployer) {
        Felt hash = Pedersen.hashAll(List.of(PREFIX, deployer, salt, classHash, Pedersen.hashAll(constructorCalldata)));
        return Felt.of(hash.value().mod(BOUND));
    }
}
