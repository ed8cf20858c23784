package io.keystead.indexer.server;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.config.Family;
import io.keystead.platform.database.Sql;
import io.keystead.platform.serverapi.Caip2;
import io.vertx.mutiny.sqlclient.Row;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A deposit in its latest state, as the server API shows it.
 *
 * @param externalId the wallet's at present, which may have been set after the deposit
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record DepositView(
        UUID id,
        long sequence,
        String status,
        UUID walletId,
        WalletOwner owner,
        @Nullable UUID userId,
        @Nullable String externalId,
        String caip2,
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
        Id transactionHash,
        long blockNumber,
        Id blockHash,
        long blockTime,
        long updatedAt) {

    /** Adds to the rows called {@code deposit} what {@link #read} needs of their wallets. */
    static final String WITH_WALLET = """
            left join lateral (
                select family, external_id as present_external_id from wallets
                where wallet_id = deposit.wallet_id limit 1) wallet on true
            """;

    static DepositView read(Row row) {
        Id contract = Ids.read(row, "contract");
        boolean isNative = contract.equals(Transfer.NATIVE);
        TokenStandard standard = TokenStandard.ofCode(row.getInteger("standard"));
        WalletOwner owner = WalletOwner.stored(row.getString("owner"));
        return new DepositView(
                row.getUUID("id"),
                row.getLong("sequence"),
                row.getString("status"),
                row.getUUID("wallet_id"),
                owner,
                owner == WalletOwner.USER ? row.getUUID("user_id") : null,
                row.getString("present_external_id"),
                Caip2.of(Family.named(row.getString("family")).orElseThrow(), row.getString("network")),
                Ids.read(row, "account"),
                isNative ? "NATIVE" : standard.name(),
                isNative ? null : contract,
                standard.isCollectible() ? Sql.integer(row, "token_id").toString() : null,
                row.getBoolean("verified"),
                row.getString("symbol"),
                row.getInteger("decimals"),
                Sql.integer(row, "amount").toString(),
                Ids.readOptional(row, "sender"),
                row.getUUID("from_wallet_id"),
                Ids.read(row, "txn_hash"),
                row.getLong("block_number"),
                Ids.read(row, "block_hash"),
                TimeUnit.SECONDS.toMillis(row.getLong("block_time")),
                Sql.instant(row, "updated_at").toEpochMilli());
    }
}
