package io.keystead.signing.payouts;

import io.keystead.evm.Bytes;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Revocations;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.transactions.Cancellations;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Accepts, finds and cancels payouts. */
@Singleton
public class Payouts {
    public static final int MAX_ROWS = 1000;
    static final int MAX_UNSENT_PER_WALLET = 10_000;

    private static final String SELECT = "select " + Payout.COLUMNS + " from payout where ";
    private static final String NAMED_ROWS = """
             from payout, unnest(keys) with ordinality named (key, number), payout_row r
            where r.wallet_id = payout.wallet_id and r.key = named.key and\s""";

    private final Pool database;
    private final ApprovalStore approvals;
    private final UnsentRows unsent;
    private final PayoutSender sender;
    private final Cancellations cancellations;

    Payouts(
            Pool database,
            ApprovalStore approvals,
            UnsentRows unsent,
            PayoutSender sender,
            Cancellations cancellations) {
        this.cancellations = cancellations;
        this.database = database;
        this.approvals = approvals;
        this.unsent = unsent;
        this.sender = sender;
    }

    /** A row with its number in a payout, from 1. */
    public record Numbered(long number, PayoutRow row) {}

    /** How many of a payout's rows are in one state. */
    public record Count(UUID payoutId, PayoutRow.State state, int rows) {}

    /** Accepts every row or none. A row whose key is known is not sent again, and the same keys give the same payout. */
    public Uni<Payout> accept(
            Principal key, KeyIdentity wallet, AnyNetwork network, boolean sponsor, List<PayoutRow.Order> orders) {
        String[] keys = orders.stream().map(PayoutRow.Order::key).toArray(String[]::new);
        byte[] digest = Bytes.of(Json.bytes(keys)).keccak().toArray();
        return database.withTransaction(transaction -> Revocations.requireUnrevoked(transaction, key)
                        .chain(() -> WalletGuard.requireUnlocked(transaction, wallet.id()))
                        .chain(() -> Sql.update(
                                transaction,
                                """
                                insert into payout (id, project_id, wallet_id, wallet, network, server_key_id, sponsor,
                                                    keys, digest, due_at)
                                values ($1, $2, $3, $4, $5, $6, $7, $8, $9, now()) on conflict do nothing""",
                                UUID.randomUUID(),
                                key.projectId(),
                                wallet.id(),
                                wallet.address(),
                                network.id(),
                                UUID.fromString(key.credentialId()),
                                sponsor,
                                keys,
                                digest))
                        .chain(() -> Sql.first(
                                transaction,
                                SELECT + "wallet_id = $1 and digest = $2",
                                Payout::read,
                                wallet.id(),
                                digest))
                        .map(Optional::orElseThrow)
                        .call(payout -> insertRows(transaction, payout, orders))
                        .call(payout -> requireSame(transaction, payout, network, orders)))
                .invoke(sender::wake);
    }

    public Uni<Optional<Payout>> find(String projectId, UUID id) {
        return Sql.first(database, SELECT + "id = $1 and project_id = $2", Payout::read, id, projectId);
    }

    /** Newest first. */
    public Uni<List<Payout>> list(String projectId, @Nullable UUID walletId, long before, int most) {
        return Sql.list(
                database,
                SELECT + (walletId == null ? "project_id" : "wallet_id")
                        + " = $1 and position < $2 order by position desc limit $3",
                Payout::read,
                walletId == null ? projectId : walletId,
                before,
                most);
    }

    public Uni<List<Count>> counts(List<Payout> payouts) {
        return Sql.list(
                database,
                "select payout.id, r.state, count(*)::integer as rows" + NAMED_ROWS
                        + "payout.id = any($1) group by 1, 2",
                row -> new Count(
                        row.getUUID("id"), PayoutRow.State.valueOf(row.getString("state")), row.getInteger("rows")),
                (Object) payouts.stream().map(Payout::id).toArray(UUID[]::new));
    }

    /** In the order of the request. */
    public Uni<List<Numbered>> rows(Payout payout, Set<PayoutRow.State> states, long after, int most) {
        return Sql.list(
                database,
                "select r.*, number" + NAMED_ROWS
                        + "payout.id = $1 and r.state = any($2) and number > $3 order by number limit $4",
                row -> new Numbered(row.getLong("number"), PayoutRow.read(row)),
                payout.id(),
                states.stream().map(Enum::name).toArray(String[]::new),
                after,
                most);
    }

    /** Fails every row for which nothing is signed yet. The others go on. */
    public Uni<?> cancel(Payout payout) {
        return approvals.serially(
                payout.wallet(),
                transaction -> unsent.failAllNamed(transaction, payout, Failure.CANCELLED)
                        .chain(cancelled -> Sequence.forEach(
                                cancelled.stream()
                                        .flatMap(row -> Stream.ofNullable(row.approvalId()))
                                        .distinct()
                                        .toList(),
                                approvalId -> cancelIfUnneeded(transaction, payout, approvalId)))
                        .chain(() -> Sql.list(
                                transaction,
                                "select txn_id" + NAMED_ROWS + "payout.id = $1 and r.state = 'SENDING'",
                                row -> row.getUUID("txn_id"),
                                payout.id()))
                        .chain(sending -> cancellations.ofTransactions(transaction, sending)));
    }

    /** Fails the wallet's rows that have no transaction yet. Call it within {@link ApprovalStore#serially}. */
    public Uni<?> stopForLock(SqlClient transaction, KeyIdentity wallet) {
        return unsent.failAllOf(
                transaction,
                wallet,
                Failure.of(Reason.WALLET_LOCKED, "An approver has locked this wallet, so the row was not sent."));
    }

    /** The request may also be for rows that only another payout names. */
    private Uni<?> cancelIfUnneeded(SqlClient transaction, Payout payout, UUID approvalId) {
        return UnsentRows.anyIsHeldFor(transaction, payout.wallet().id(), approvalId)
                .call(needed -> needed ? Uni.createFrom().voidItem() : approvals.cancel(transaction, approvalId));
    }

    /** In the order of their keys, so that two requests that share some cannot wait for each other. */
    private static Uni<?> insertRows(SqlClient transaction, Payout payout, List<PayoutRow.Order> orders) {
        return Sql.update(
                        transaction,
                        """
                        insert into payout_row (wallet_id, payout_id, network, state, key, recipient, token, amount, place)
                        select $1, $2, $3, 'WAITING', asked.*
                        from unnest($4::text[], $5::text[], $6::text[], $7::text[]::numeric[])
                            with ordinality asked (key, recipient, token, amount, place)
                        order by key on conflict do nothing""",
                        payout.wallet().id(),
                        payout.id(),
                        payout.network(),
                        orders.stream().map(PayoutRow.Order::key).toArray(String[]::new),
                        orders.stream().map(PayoutRow.Order::recipient).toArray(String[]::new),
                        orders.stream().map(PayoutRow.Order::token).toArray(String[]::new),
                        orders.stream().map(order -> order.amount().toString()).toArray(String[]::new))
                .call(added -> added == 0 ? Uni.createFrom().voidItem() : requireRoom(transaction, payout));
    }

    private static Uni<?> requireRoom(SqlClient transaction, Payout payout) {
        return Sql.list(
                        transaction,
                        "select count(*) from payout_row where wallet_id = $1 and state in ('WAITING', 'HELD')",
                        row -> row.getLong(0),
                        payout.wallet().id())
                .invoke(counts -> {
                    if (counts.get(0) > MAX_UNSENT_PER_WALLET) {
                        throw ApiException.rateLimited(
                                "The wallet would have more than " + MAX_UNSENT_PER_WALLET + " unsent rows.",
                                Duration.ofSeconds(30));
                    }
                });
    }

    private static Uni<?> requireSame(
            SqlClient transaction, Payout payout, AnyNetwork network, List<PayoutRow.Order> orders) {
        return Sql.list(
                        transaction,
                        "select r.*" + NAMED_ROWS + "payout.id = $1 order by number",
                        PayoutRow::read,
                        payout.id())
                .invoke(stored -> {
                    for (int i = 0; i < orders.size(); i++) {
                        PayoutRow row = stored.get(i);
                        if (!row.order().equals(orders.get(i)) || !row.network().equals(network.id())) {
                            throw ApiException.invalid(
                                            "rows[" + i + "].key",
                                            "was used for a row with another network, recipient, token or amount")
                                    .with("payoutId", row.payoutId())
                                    .withStatus(409);
                        }
                    }
                });
    }
}
