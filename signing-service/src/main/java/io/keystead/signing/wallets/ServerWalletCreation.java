package io.keystead.signing.wallets;

import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Outbox;
import io.keystead.signing.keys.KeyMaker;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.transactions.Conditions;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Creates a project's own wallets. One external id, or one idempotency key, only ever gives one wallet. */
@Singleton
public class ServerWalletCreation {
    private final KeyMaker keys;
    private final Outbox outbox;
    private final ServerWallets wallets;

    ServerWalletCreation(KeyMaker keys, Outbox outbox, ServerWallets wallets) {
        this.keys = keys;
        this.outbox = outbox;
        this.wallets = wallets;
    }

    public record Request(
            String projectId,
            Family family,
            @Nullable String externalId,
            @Nullable String displayName,
            NewOwner owner,
            @Nullable String idempotencyKey) {}

    /** Of parallel twins, a unique index lets one commit. The others then find its wallet. */
    public Uni<WalletDetails> findOrCreate(Request request) {
        return earlier(request)
                .chain(found -> found.isPresent()
                        ? Uni.createFrom().item(found.get())
                        : create(request).onFailure().recoverWithUni(failure -> twinOr(failure, request)));
    }

    private Uni<WalletDetails> twinOr(Throwable failure, Request request) {
        return earlier(request)
                .chain(twin -> twin.isPresent()
                        ? Uni.createFrom().item(twin.get())
                        : Uni.createFrom().failure(failure));
    }

    private Uni<WalletDetails> create(Request request) {
        return Panache.withTransaction(() -> Panache.getSession()
                        .chain(session -> storeQuorum(session, request)
                                .chain(() -> keys.create(new Owner.Project(request.projectId()), request.family()))
                                .chain(key -> wallet(key, request).<Wallet>persistAndFlush())
                                .call(wallet -> outbox.append(session, WalletCreated.event(wallet)))))
                .onFailure(KeyQuorums::isBrokenReference)
                .transform(broken -> KeyQuorums.deletedMeanwhile())
                .chain(wallet -> wallets.get(wallet.id));
    }

    private static Wallet wallet(KeyIdentity key, Request request) {
        var wallet = new Wallet(key, null, false);
        wallet.externalId = request.externalId();
        wallet.displayName = request.displayName();
        wallet.quorumId = request.owner().quorumId();
        wallet.creationKey = request.idempotencyKey();
        wallet.firstOwner = request.owner().asked();
        return wallet;
    }

    private static Uni<?> storeQuorum(Mutiny.Session session, Request request) {
        OwnerKey key = request.owner().soleKey();
        if (key == null) {
            return Uni.createFrom().voidItem();
        }
        return session.createNativeQuery(
                        "insert into key_quorum (id, project_id, public_keys) values (?1, ?2, string_to_array(?3, ','))")
                .setParameter(1, request.owner().quorumId())
                .setParameter(2, request.projectId())
                .setParameter(3, key.text())
                .executeUpdate();
    }

    private Uni<Optional<WalletDetails>> earlier(Request request) {
        return find(request, "creation_key", request.idempotencyKey(), "privy-idempotency-key")
                .chain(found -> found.isPresent()
                        ? Uni.createFrom().item(found)
                        : find(request, "external_id", request.externalId(), "external_id"));
    }

    private Uni<Optional<WalletDetails>> find(Request request, String column, @Nullable String value, String field) {
        if (value == null) {
            return Uni.createFrom().item(Optional.empty());
        }
        return wallets.first(new Conditions().and("project_id = ? and " + column + " = ?", request.projectId(), value))
                .invoke(found -> found.ifPresent(wallet -> requireSame(wallet, request, field)));
    }

    /**
     * Otherwise a caller could take a wallet that someone else's keys own, or that none do, or whose key someone else knows,
     * for the one it asked for.
     */
    private static void requireSame(WalletDetails wallet, Request request, String field) {
        if (wallet.importedAt() != null) {
            throw ApiException.invalid(field, "names a wallet that was imported. If you expect that, get it by its id")
                    .with("wallet_id", wallet.key().id().toString())
                    .withStatus(409);
        }
        String difference;
        if (wallet.key().family() != request.family()) {
            difference = "chain_type";
        } else if (!Objects.equals(wallet.firstOwner(), request.owner().asked())) {
            difference = "owner";
        } else if (request.externalId() != null && !request.externalId().equals(wallet.externalId())) {
            difference = "external_id";
        } else {
            return;
        }
        throw ApiException.invalid(field, "names a wallet that was created with another " + difference)
                .with("wallet_id", wallet.key().id().toString())
                .withStatus(409);
    }
}
