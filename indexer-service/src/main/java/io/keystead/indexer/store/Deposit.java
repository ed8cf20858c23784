package io.keystead.indexer.store;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.VerifiedToken;
import java.math.BigInteger;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one transfer brought to one of Keystead's wallets.
 *
 * @param token null unless it is verified
 * @param fromWalletId set when the sender is a wallet of the same owner
 */
public record Deposit(
        UUID id,
        Wallet wallet,
        Holding holding,
        @Nullable VerifiedToken token,
        BigInteger amount,
        @Nullable Id sender,
        @Nullable UUID fromWalletId,
        Place place) {

    public Deposit fromWallet(UUID walletId) {
        return new Deposit(id, wallet, holding, token, amount, sender, walletId, place);
    }

    public enum Status {
        SEEN,
        CONFIRMED,
        REVERTED;

        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Wallet(
            UUID id,
            String projectId,
            UUID userId,
            @Nullable String owner,
            @Nullable String externalId) {}

    public record Place(Id txnHash, long blockNumber, Id blockHash, long blockTime) {}
}
