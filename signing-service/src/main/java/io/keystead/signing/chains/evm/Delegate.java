package io.keystead.signing.chains.evm;

import io.keystead.evm.account.AccountVersion;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.sending.family.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The account contract that a wallet can delegate to, or else why there is none.
 *
 * @param fault a sentence, which is null exactly when there is a version
 */
record Delegate(@Nullable AccountVersion version, @Nullable String fault) {
    static final Delegate NOT_SET = new Delegate(null, "This network has no relayer.delegate in its settings.");
    static final Delegate NO_EIP_7702 = new Delegate(
            null, "This network's node does not run EIP-7702 delegations, so each wallet pays its own gas.");
    static final Delegate NOT_DEPLOYED =
            new Delegate(null, "The account contract is not deployed at this network's relayer.delegate.");
    static final Delegate FORBIDDEN = new Delegate(null, "This wallet was created as one that is never delegated.");

    static Delegate of(AccountVersion version) {
        return new Delegate(version, null);
    }

    /** A missing deployment is the operator's mistake, which is reported and does not move the fee to the wallet. */
    boolean rulesOutRelaying() {
        return version == null && !equals(NOT_DEPLOYED);
    }

    Simulation<AccountVersion> orFailure() {
        return version == null
                ? Simulation.failed(Failure.of(Reason.TX_FAILED, fault + " Nothing was sent."))
                : Simulation.passed(version);
    }
}
