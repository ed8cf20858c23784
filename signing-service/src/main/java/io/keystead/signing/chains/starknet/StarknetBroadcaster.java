package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.json.Json;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.BroadcastResult;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.starknet.node.CairoError;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.transactions.AccountTransaction;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import org.jboss.logging.Logger;

/** Sends signed transactions to the node, and reads what it answers. */
record StarknetBroadcaster(StarknetAccountState account, ChainView chain) {
    private static final Logger LOG = Logger.getLogger(StarknetBroadcaster.class);
    private static final int BLOCKS_BEFORE_GIVING_UP = 20;

    Uni<BroadcastResult> send(QueuedNonce entry) {
        JsonNode sent = Json.readTrusted(entry.raw(), JsonNode.class);
        return account.node()
                .send(sent)
                .replaceWith(BroadcastResult.ACCEPTED)
                .onFailure(NodeException::isRefusal)
                .recoverWithItem(refusal -> resultOf(entry, sent, (NodeException) refusal))
                .map(result -> result == BroadcastResult.ACCEPTED && isNeverIncluded(entry)
                        ? BroadcastResult.REFUSED
                        : result);
    }

    /** A sequencer takes a transaction without running it, and silently drops one that turns out too large for a block. */
    private boolean isNeverIncluded(QueuedNonce entry) {
        Attempt first = entry.attempts().get(0);
        return entry.nonce() == account.pooledNonce()
                && !entry.last().noOp()
                && chain.head() >= first.signedAtBlock() + BLOCKS_BEFORE_GIVING_UP
                && first.signedAt().plus(account.network().fees().giveUpAfter()).isBefore(Instant.now());
    }

    private BroadcastResult resultOf(QueuedNonce entry, JsonNode sent, NodeException refusal) {
        if (NodeError.DUPLICATE.is(refusal)) {
            return BroadcastResult.ACCEPTED;
        }
        // Anyone can deploy an account, which leaves its nonce at zero. Signing again then gives an ordinary no-op.
        boolean deployedByAnother = account.deployed() && AccountTransaction.isDeployment(sent);
        // Nodes have several codes for a price that is too low, and use them for other faults too.
        if (deployedByAnother
                || NodeError.REPLACEMENT_UNDERPRICED.is(refusal)
                || NodeError.FEE_BELOW_MINIMUM.is(refusal)
                || AccountTransaction.maxPrices(sent).isAnyBelow(account.head().prices())) {
            // With no higher offer to make, it is as good as refused, and must not hold up the wallet's sponsored
            // transactions.
            BigInteger ceiling = chain.ceilings().getOrDefault(entry.nonce(), BigInteger.ZERO);
            return entry.last().price().replacement(chain.market(), ceiling).isPresent()
                    ? BroadcastResult.UNDERPRICED
                    : BroadcastResult.REFUSED;
        }
        // A used nonce may be this very transaction's. The receipts will tell.
        if (NodeError.INVALID_NONCE.is(refusal) || entry.nonce() != account.minedNonce()) {
            return BroadcastResult.DEFERRED;
        }
        if (entry.answer() != BroadcastResult.REFUSED) {
            LOG.warnf(
                    "%s refuses nonce %d of %s: %s %s",
                    account.network(),
                    entry.nonce(),
                    account.address(),
                    refusal.getMessage(),
                    CairoError.of(refusal.data()).cause());
        }
        return BroadcastResult.REFUSED;
    }
}
