package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.store.BalanceTable;
import io.keystead.platform.events.Event;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The events of the topic {@code keystead.balances}. */
final class BalanceEvents {
    static final String CHANGED = "balance.changed";
    static final String REVERTED = "balance.reverted";
    private static final String TOPIC = "keystead.balances";

    private BalanceEvents() {}

    /** @param readable false when the token refuses to give the balance, which then counts as zero */
    record Change(
            String network,
            Id accountAddress,
            Id contractAddress,
            TokenStandard contractType,
            @Nullable String tokenId,
            String previousBalance,
            String balance,
            boolean readable,
            long blockNumber,
            Id blockHash) {}

    /** @param commonAncestor the last block that both chains are known to share, or -1 */
    record Reorg(String network, long commonAncestor, int transfersRemoved, long blockNumber, Id blockHash) {}

    static Event of(String type, String network, BigInteger previous, BalanceTable.Balance now, Id blockHash) {
        Holding holding = now.holding();
        return new Event(
                TOPIC,
                type,
                holding.account().toString(),
                new Change(
                        network,
                        holding.account(),
                        holding.contract(),
                        holding.standard(),
                        holding.standard().isCollectible() ? holding.tokenId().toString() : null,
                        previous.toString(),
                        Objects.toString(now.amount(), "0"),
                        now.amount() != null,
                        now.blockNumber(),
                        blockHash));
    }

    static Event of(Reorg reorg) {
        return new Event(TOPIC, "network.reorganised", reorg.network(), reorg);
    }
}
