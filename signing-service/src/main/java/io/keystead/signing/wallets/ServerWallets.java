package io.keystead.signing.wallets;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Outbox;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.transactions.Conditions;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds a project's wallets, and changes its own. */
@Singleton
public class ServerWallets {
    private static final String UNIQUE_VIOLATION = "23505";
    private static final String SELECT = "select " + WalletDetails.COLUMNS + " from wallet where ";

    private final Pool database;
    private final Outbox outbox;

    ServerWallets(Pool database, Outbox outbox) {
        this.outbox = outbox;
        this.database = database;
    }

    /** What is null stays as it is. An empty {@code displayName} removes the name. */
    public record Change(
            @Nullable String externalId,
            @Nullable String displayName,
            @Nullable NewOwner owner) {}

    public Uni<WalletDetails> get(UUID id) {
        return first(new Conditions().and("id = ?", id)).map(Optional::orElseThrow);
    }

    public Uni<Optional<WalletDetails>> first(Conditions where) {
        return Sql.first(database, SELECT + where.sql(), WalletDetails::read, where.arguments());
    }

    /** Oldest first. */
    public Uni<List<WalletDetails>> list(Conditions where, int limit) {
        return Sql.list(
                database,
                SELECT + where.sql() + " order by position limit " + limit,
                WalletDetails::read,
                where.arguments());
    }

    /** Fails unless the wallet still has the owner whose signatures were checked, or still has none. */
    public Uni<WalletDetails> update(KeyIdentity wallet, @Nullable UUID checkedOwner, Change change) {
        return database.withTransaction(transaction -> Sql.list(
                                transaction, SELECT + "id = $1 for no key update", WalletDetails::read, wallet.id())
                        .map(found -> found.get(0))
                        .invoke(present -> requireChangeable(present, checkedOwner, change))
                        .call(() -> storeQuorum(transaction, wallet, change.owner()))
                        .chain(present -> write(transaction, present, change)
                                .call(now -> announceExternalId(transaction, present, now)))
                        .call(now -> Objects.equals(now.quorumId(), checkedOwner)
                                ? Uni.createFrom().voidItem()
                                : outbox.append(transaction, OwnerEvents.ownerChanged(wallet, now.quorumId()))))
                .onFailure()
                .transform(ServerWallets::explain);
    }

    /** Says which field of a request broke a constraint of the table. */
    static Throwable explain(Throwable failure) {
        if (KeyQuorums.isBrokenReference(failure)) {
            return KeyQuorums.deletedMeanwhile();
        }
        return failure instanceof PgException refusal && UNIQUE_VIOLATION.equals(refusal.getSqlState())
                ? ApiException.invalid("external_id", "is that of another wallet")
                        .withStatus(409)
                : failure;
    }

    /** The indexer puts a wallet's external id in its deposits. */
    private Uni<Void> announceExternalId(SqlClient transaction, WalletDetails before, WalletDetails now) {
        return Objects.equals(before.externalId(), now.externalId())
                ? Uni.createFrom().voidItem()
                : outbox.append(transaction, WalletDescribed.event(now));
    }

    private static void requireChangeable(WalletDetails present, @Nullable UUID checkedOwner, Change change) {
        if (!Objects.equals(present.quorumId(), checkedOwner)) {
            throw ApiException.invalid("wallet_id", "names a wallet whose owner has changed meanwhile")
                    .withStatus(409);
        }
        String externalId = change.externalId();
        if (externalId != null && present.externalId() != null && !externalId.equals(present.externalId())) {
            throw ApiException.invalid("external_id", "cannot be changed once it is set");
        }
    }

    static Uni<?> storeQuorum(SqlClient transaction, KeyIdentity wallet, @Nullable NewOwner owner) {
        if (owner == null || owner.soleKey() == null) {
            return Uni.createFrom().voidItem();
        }
        return KeyQuorums.insert(
                transaction,
                new KeyQuorum(
                        requireNonNull(owner.quorumId()),
                        wallet.owner().projectId(),
                        null,
                        List.of(owner.soleKey()),
                        null));
    }

    private static Uni<WalletDetails> write(SqlClient transaction, WalletDetails present, Change change) {
        return Sql.list(
                        transaction,
                        "update wallet set external_id = coalesce($2, external_id),"
                                + " display_name = nullif(coalesce($3, display_name), ''), quorum_id = $4"
                                + " where id = $1 returning " + WalletDetails.COLUMNS,
                        WalletDetails::read,
                        present.key().id(),
                        change.externalId(),
                        change.displayName(),
                        change.owner() == null
                                ? present.quorumId()
                                : change.owner().quorumId())
                .map(written -> written.get(0));
    }
}
