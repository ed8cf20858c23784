package io.keystead.signing.gate;

import io.keystead.evm.Text;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.platform.database.Sql;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.guardians.ApprovalDescription.Detail;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionStore;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Approves an EIP-3009 payment. Clients choose a new nonce and validity for each try, so an approval names the network, token,
 * payee and amount, and is spent on the first such authorization. That one can be signed again, since it can pay only once.
 */
@Singleton
public class PaymentApprovals {
    private static final int MAX_NAME_LENGTH = 100;

    private final Pool database;
    private final ApprovalStore store;
    private final ApprovalRequests requests;

    PaymentApprovals(Pool database, ApprovalStore store, ApprovalRequests requests) {
        this.database = database;
        this.store = store;
        this.requests = requests;
    }

    private record Found(UUID id, boolean spent) {}

    /** Rolls back what was reserved. */
    private static final class NotGrantedException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private NotGrantedException() {
            super(null, null, false, false);
        }
    }

    /** Whether it has been put to the guardians, and they have not answered or their approval is unspent. */
    public Uni<Boolean> isOpen(KeyIdentity wallet, EvmPayment payment) {
        return Sql.first(
                        database,
                        "select from approval where wallet_id = $1 and subject = $2"
                                + " and state in ('PENDING', 'GRANTED') and deadline > now()",
                        row -> true,
                        wallet.id(),
                        subjectOf(payment))
                .map(Optional::isPresent);
    }

    /** Whether {@link #require} would succeed. */
    Uni<Boolean> isGranted(KeyIdentity wallet, EvmPayment payment) {
        return find(database, wallet, payment).map(Optional::isPresent);
    }

    /**
     * Spends an approval and answers its id. If there is none, it asks for one and fails.
     *
     * @param reservation commits with the spending, so what it refuses neither uses an approval up nor asks for one
     */
    Uni<UUID> require(
            KeyIdentity wallet,
            EvmPayment payment,
            Verdict verdict,
            @Nullable Function<SqlClient, Uni<Void>> reservation) {
        return store.serially(
                        wallet,
                        transaction -> (reservation == null
                                        ? Uni.createFrom().voidItem()
                                        : reservation.apply(transaction))
                                .chain(() -> find(transaction, wallet, payment))
                                .map(found -> found.orElseThrow(NotGrantedException::new))
                                .call(found -> spend(transaction, found, payment))
                                .map(Found::id))
                .onFailure(NotGrantedException.class)
                .recoverWithUni(() -> ask(wallet, payment, verdict));
    }

    private static Uni<Optional<Found>> find(SqlClient client, KeyIdentity wallet, EvmPayment payment) {
        return Sql.first(
                client,
                """
                select id, state = 'USED' as spent from approval where wallet_id = $1 and subject = $2
                    and ((state = 'USED' and spent_on = $3) or (state = 'GRANTED' and deadline > now()))
                order by spent desc limit 1""",
                row -> new Found(row.getUUID("id"), row.getBoolean("spent")),
                wallet.id(),
                subjectOf(payment),
                payment.digest());
    }

    private Uni<?> spend(SqlClient transaction, Found found, EvmPayment payment) {
        if (found.spent()) {
            return Uni.createFrom().voidItem();
        }
        return store.find(transaction, found.id())
                .chain(granted -> store.use(transaction, granted.orElseThrow()))
                .invoke(won -> {
                    if (!won) {
                        throw new NotGrantedException();
                    }
                })
                .chain(() -> Sql.update(
                        transaction, "update approval set spent_on = $2 where id = $1", found.id(), payment.digest()));
    }

    private Uni<UUID> ask(KeyIdentity wallet, EvmPayment payment, Verdict verdict) {
        Scope scope = payment.principal().scope();
        Uni<Optional<Session.App>> asker = scope.isFull()
                ? Uni.createFrom().item(Optional.empty())
                : SessionStore.of(database, scope).map(session -> Optional.ofNullable(session.app()));
        return asker.map(app -> ApprovalRequest.of(
                        payment.principal(),
                        wallet,
                        ApprovalKind.TYPED_DATA,
                        subjectOf(payment),
                        describe(payment, verdict, app)))
                .chain(request -> requests.ask(request).map(approval -> {
                    throw ApprovalRequests.awaiting(request, approval);
                }));
    }

    /** A session's approvals are its own, and one within its terms does not let it go beyond them. */
    private static String subjectOf(EvmPayment payment) {
        TransferAuthorization transfer = payment.authorization();
        UUID session = payment.principal().scope().sessionId();
        return String.join(
                ":",
                payment.asksOwner() ? "payment-outside-terms" : "payment",
                payment.network().id(),
                transfer.domain().token().lowerHex(),
                transfer.to().lowerHex(),
                transfer.value().toString(),
                session == null ? "owner" : session.toString());
    }

    private static ApprovalDescription describe(EvmPayment payment, Verdict verdict, Optional<Session.App> asker) {
        TransferAuthorization transfer = payment.authorization();
        List<Detail> details = new ArrayList<>(List.of(
                new Detail("Payee", transfer.to().toString()),
                new Detail("Amount", payment.amountInWords()),
                new Detail(
                        "Collected",
                        "Once, by the payee, within about %d minutes of being signed"
                                .formatted(EvmPayment.MAX_VALIDITY.toMinutes())),
                new Detail("Token", transfer.domain().token().toString()).asTechnical()));
        asker.ifPresent(app -> details.add(new Detail("Asked by", Text.printable(app.name(), MAX_NAME_LENGTH))));
        return new ApprovalDescription(verdict.summary(), verdict.explanation(), details);
    }
}
