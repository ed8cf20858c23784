package io.keystead.starknet.account;

import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.crypto.StarkCurve;
import io.keystead.starknet.crypto.StarkSignature;
import io.keystead.starknet.transactions.Deployment;
import java.util.List;

/** An Argent account of version 0.4 or 0.5, with one Starknet key as its owner and one as its guardian. */
public record ArgentAccount(Felt classHash, Felt owner, Felt guardian) {
    private static final Felt STARKNET_SIGNER = Felt.ZERO;
    private static final Felt SOME = Felt.ZERO;

    public Deployment deployment() {
        return new Deployment(classHash, owner, List.of(STARKNET_SIGNER, owner, SOME, STARKNET_SIGNER, guardian));
    }

    public StarknetAddress address() {
        return new StarknetAddress(deployment().address(Felt.ZERO));
    }

    /** The call to the Universal Deployer that deploys this account, at the same address as a self-deployment. */
    public StarknetCall deploymentThrough(Felt universalDeployer) {
        Deployment own = deployment();
        Felt notUnique = Felt.ZERO;
        return new StarknetCall(
                universalDeployer,
                "deployContract",
                Felts.joined(
                        List.of(List.of(classHash, own.salt(), notUnique), Felts.counted(own.constructorCalldata()))));
    }

    /** Argent's concise signature format, which every supported version accepts. */
    public static List<Felt> signature(StarkSignature owner, StarkSignature guardian) {
        return List.of(owner.r(), owner.s(), guardian.r(), guardian.s());
    }

    /** Checks a signature in the concise format as the account would, so it works before the account is deployed. */
    public boolean accepts(Felt hash, List<Felt> signature) {
        return signature.size() == 4
                && StarkCurve.verify(owner, hash, new StarkSignature(signature.get(0), signature.get(1)))
                && StarkCurve.verify(guardian, hash, new StarkSignature(signature.get(2), signature.get(3)));
    }
}
