package io.keystead.starknet.account;

import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.crypto.ContractAddresses;
import io.keystead.starknet.crypto.StarkCurve;
import io.keystead.starknet.crypto.StarkSignature;
import io.keystead.starknet.transactions.Deployment;
import java.util.List;

/** An Argent account of version 0.4 or 0.5, with one Starknet key as its owner and one as its guardian. */
public record ArgentAccount(Felt classHash, Felt owner, Felt guardian) {
    /** The index of the variant {@code Signer::Starknet}, which precedes a key in calldata. */
    private static final Felt STARKNET_SIGNER = Felt.ZERO;

    /** The index of the variant {@code Option::Some}, which precedes the optional guardian. */
    private static final Felt SOME = Felt.ZERO;

    public Felt salt() {
        return owner;
    }

    public List<Felt> constructorCalldata() {
        return List.of(STARKNET_SIGNER, owner, SOME, STARKNET_SIGNER, guardian);
    }

    /**
     * The same as {@code Deployment.of(account)}.
     *
     * @deprecated Use that instead. This method makes accounts depend on transactions, which depend on accounts.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // The library does not depend on Error Prone's annotations.
    public Deployment deployment() {
        return Deployment.of(this);
    }

    public StarknetAddress address() {
        return new StarknetAddress(ContractAddresses.derive(Felt.ZERO, salt(), classHash, constructorCalldata()));
    }

    /** The call to the Universal Deployer that deploys this account, at the same address as a self-deployment. */
    public StarknetCall deploymentThrough(Felt universalDeployer) {
        Felt notUnique = Felt.ZERO;
        return new StarknetCall(
                universalDeployer,
                "deployContract",
                Felts.joined(List.of(List.of(classHash, salt(), notUnique), Felts.counted(constructorCalldata()))));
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
