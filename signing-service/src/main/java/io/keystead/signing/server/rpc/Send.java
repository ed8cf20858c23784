package io.keystead.signing.server.rpc;

import io.keystead.platform.config.Network;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.reads.RpcError;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.signatures.EvmTransactionFields;
import io.keystead.signing.transactions.PrepareRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** One call of {@code eth_sendTransaction}, once its wallet is known. */
record Send(Exchange exchange, ServerAccess.Acting acting, EvmTransactionFields fields, List<Call> calls) {
    static final Failure TOO_LATE = Failure.of(
            Reason.TX_FAILED,
            "The transaction could not be signed in time. Nothing was sent or will be, so it is safe to repeat.");

    KeyIdentity wallet() {
        return acting.wallet();
    }

    Network network() {
        return exchange.network();
    }

    /** From the wallet itself. The client's gas is the least that it gets, and the client's prices are not used. */
    PrepareRequest request() {
        return new PrepareRequest(
                acting.principal(), wallet().id().toString(), network(), calls, false, fields.gas(), null);
    }

    static RpcError outcomeUnknown(UUID txnId, Throwable failure) {
        return new RpcError(new RpcError.Body(
                RpcError.INTERNAL_ERROR,
                "The transaction may have been sent. Look up " + txnId + " in the server API before repeating it. "
                        + RpcError.explain(failure).message(),
                Map.of("reason", Reason.UNKNOWN, "txnId", txnId)));
    }
}
