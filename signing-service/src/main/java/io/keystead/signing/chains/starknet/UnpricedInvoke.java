package io.keystead.signing.chains.starknet;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.json.Json;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.transactions.Resources;
import java.math.BigInteger;
import java.util.List;

/**
 * A transaction without its nonce and prices, as it is stored with its nonce.
 *
 * @param calls none for a deployment or a no-op
 * @param amounts the most of each resource that it may use
 */
record UnpricedInvoke(List<StarknetCall> calls, Resources amounts) {
    private static final Felt TRANSFER = Felt.selector("transfer");

    /** More than a deployment or an empty transaction is allowed. */
    private static final Resources NO_OP = Resources.of(0, 6_000_000, 1024);

    static UnpricedInvoke of(QueuedNonce entry) {
        UnpricedInvoke stored = Json.readTrusted(entry.draft(), UnpricedInvoke.class);
        return entry.last().noOp() ? new UnpricedInvoke(List.of(), NO_OP) : stored;
    }

    /** What the calls send of the token that fees are paid in. A simulation charges no fee, so it would not notice that nothing is left for one. */
    BigInteger sent(StarknetNetwork network) {
        return calls.stream()
                .filter(call -> call.contractAddress().felt().equals(network.feeToken())
                        && call.selector().equals(TRANSFER))
                .flatMap(call -> Felts.u256(call.calldata(), 1).stream())
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
