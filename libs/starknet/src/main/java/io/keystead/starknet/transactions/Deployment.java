package io.keystead.starknet.transactions;

import io.keystead.starknet.Felt;
import io.keystead.starknet.account.ArgentAccount;
import io.keystead.starknet.crypto.ContractAddresses;
import java.util.List;

/** An account's class and constructor, which decide its address before it exists. */
public record Deployment(Felt classHash, Felt salt, List<Felt> constructorCalldata) {
    public static Deployment of(ArgentAccount account) {
        return new Deployment(account.classHash(), account.salt(), account.constructorCalldata());
    }

    /** The deployer is zero for an account that deploys itself. */
    public Felt address(Felt deployer) {
        return ContractAddresses.derive(deployer, salt, classHash, constructorCalldata);
    }
}
