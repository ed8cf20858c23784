package io.keystead.signing.signatures;

import io.keystead.evm.transactions.SignedTransaction;
import io.keystead.platform.config.Network;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** What the server API needs for a transaction that a client describes in Ethereum's own terms. */
public interface EvmTransactions {
    /** What it would do. Refuses another sender, another chain, and more data or gas than can be sent. */
    List<Call> calls(KeyIdentity wallet, Network network, EvmTransactionFields fields);

    /** Signs it as it is described, with whatever is missing filled in from the node. Nothing is sent or queued. */
    Uni<SignedTransaction> sign(Principal principal, KeyIdentity wallet, Network network, EvmTransactionFields fields);

    /** The nonce that the wallet's next transaction would get, behind all that are pooled or queued. */
    Uni<Long> nextNonce(KeyIdentity wallet, Network network);
}
