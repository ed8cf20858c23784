package io.keystead.indexer.depositcheck;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.chain.VerifiedToken;
import io.keystead.indexer.store.Deposit;
import io.keystead.platform.events.Event;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The events about deposits. They share a topic and a key with the wallet's balance events. */
final class DepositEvents {
    private DepositEvents() {}

    record Change(
            String projectId,
            UUID depositId,
            long sequence,
            String status,
            UUID walletId,
            UUID userId,
            @Nullable String owner,
            @Nullable String externalId,
            String network,
            Id address,
            String contractType,
            @Nullable Id token,
            @Nullable String tokenId,
            boolean verified,
            @Nullable String symbol,
            @Nullable Integer decimals,
            String amount,
            @Nullable Id from,
            @Nullable UUID fromWalletId,
            Id txnHash,
            long blockNumber,
            Id blockHash,
            Instant blockTime) {}

    static Event of(String network, Deposit deposit, Deposit.Status status, long sequence) {
        Holding holding = deposit.holding();
        boolean isNative = holding.contract().equals(Transfer.NATIVE);
        VerifiedToken token = deposit.token();
        String type = switch (status) {
            case SEEN -> "deposit.seen";
            case CONFIRMED -> "deposit.confirmed";
            case REVERTED -> "deposit.reverted";
        };
        return new Event(
                "keystead.deposits",
                type,
                holding.account().toString(),
                new Change(
                        deposit.wallet().projectId(),
                        deposit.id(),
                        sequence,
                        status.wireName(),
                        deposit.wallet().id(),
                        deposit.wallet().userId(),
                        deposit.wallet().owner(),
                        deposit.wallet().externalId(),
                        network,
                        holding.account(),
                        isNative ? "NATIVE" : holding.standard().name(),
                        isNative ? null : holding.contract(),
                        holding.standard().isCollectible() ? holding.tokenId().toString() : null,
                        token != null,
                        token == null ? null : token.symbol(),
                        token == null ? null : token.decimals(),
                        deposit.amount().toString(),
                        deposit.sender(),
                        deposit.fromWalletId(),
                        deposit.place().txnHash(),
                        deposit.place().blockNumber(),
                        deposit.place().blockHash(),
                        Instant.ofEpochSecond(deposit.place().blockTime())));
    }
}
