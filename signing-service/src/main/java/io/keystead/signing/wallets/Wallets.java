package io.keystead.signing.wallets;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Page;
import io.keystead.signing.keys.KeyMaker;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Creates and lists a user's wallets. */
@Singleton
class Wallets {
    private final KeyMaker keys;
    private final Outbox outbox;

    Wallets(KeyMaker keys, Outbox outbox) {
        this.keys = keys;
        this.outbox = outbox;
    }

    Uni<Wallet> create(
            Owner.User user, Project project, Family family, @Nullable String reference, boolean neverDelegate) {
        return Panache.withTransaction(() -> Panache.getSession()
                .chain(session -> requireRoom(session, user, project.limits().walletsPerUser())
                        .chain(() -> keys.create(user, family))
                        .chain(key -> new Wallet(key, reference, neverDelegate).<Wallet>persistAndFlush())
                        .call(wallet -> outbox.append(session, WalletCreated.event(wallet)))));
    }

    /** Creates those of the wallets that the user lacks, or none. Asking twice, or at once, makes no more. */
    Uni<Void> createMissing(Owner.User user, Project project, List<Family> wanted) {
        return Panache.withTransaction(() -> Panache.getSession()
                .chain(session -> lock(session, user))
                .chain(() -> Sequence.forEach(
                        wanted,
                        family -> Wallet.count(
                                        "projectId = ?1 and userId = ?2 and type = ?3",
                                        user.projectId(),
                                        user.userId(),
                                        family.wireName())
                                .call(count -> count < Collections.frequency(wanted, family)
                                        ? create(user, project, family, null, false)
                                        : Uni.createFrom().voidItem()))));
    }

    /** Gives one more than the page holds, when there is more. */
    Uni<List<Wallet>> list(Principal principal, Page page) {
        long after = page.after();
        int size = page.size();
        return Panache.withSession(() -> Wallet.<Wallet>find(
                        "projectId = ?1 and userId = ?2 and position > ?3 order by position",
                        principal.projectId(),
                        principal.userId(),
                        after)
                .range(0, size)
                .list());
    }

    Uni<Wallet> owned(Principal principal, String walletId) {
        UUID id = Inputs.id(walletId).orElseThrow(WalletKeys::notFound);
        return Panache.withSession(() -> Wallet.<Wallet>find(
                                "id = ?1 and projectId = ?2 and userId = ?3",
                                id,
                                principal.projectId(),
                                principal.userId())
                        .firstResult())
                .onItem()
                .ifNull()
                .failWith(WalletKeys::notFound);
    }

    /** The lock makes parallel requests count one after another. */
    private static Uni<Integer> lock(Mutiny.Session session, Owner.User user) {
        return session.createNativeQuery("select 1 from pg_advisory_xact_lock(?1)", Integer.class)
                .setParameter(1, user.userId().getLeastSignificantBits())
                .getSingleResult();
    }

    private static Uni<Long> requireRoom(Mutiny.Session session, Owner.User user, int limit) {
        return lock(session, user)
                .chain(() -> Wallet.count("projectId = ?1 and userId = ?2", user.projectId(), user.userId()))
                .invoke(count -> {
                    if (count >= limit) {
                        throw tooMany(limit);
                    }
                });
    }

    static ApiException tooMany(int limit) {
        return new ApiException(
                        ErrorCode.INVALID_REQUEST,
                        Reason.INVALID_REQUEST,
                        "A user may have at most " + limit + " wallets.")
                .with("limit", limit);
    }
}
