package io.keystead.signing.protection;

import io.keystead.evm.Amounts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.limits.Allowance;
import io.keystead.signing.limits.AllowanceStore;
import io.keystead.signing.limits.Periods;
import io.keystead.signing.limits.Rate;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Shows and changes a wallet's allowances, for its owner. Raising one is a request, and lowering it is immediate. */
@Singleton
public class AllowanceChanges implements ApprovalHandler {
    private final Pool database;
    private final AllowanceStore store;
    private final ApprovalRequests requests;
    private final ApprovalStore approvals;
    private final Outbox outbox;

    AllowanceChanges(
            Pool database, AllowanceStore store, ApprovalRequests requests, ApprovalStore approvals, Outbox outbox) {
        this.database = database;
        this.store = store;
        this.requests = requests;
        this.approvals = approvals;
        this.outbox = outbox;
    }

    /** As a caller wrote it. */
    public record Wanted(String token, String amount, String period) {}

    /** {@code approval} is there if the change waits for one. */
    public record Outcome(List<AllowanceStatus> allowances, Approval.@Nullable View approval) {}

    /** Stored with its approval. */
    record Change(String network, String token, BigInteger amount, long seconds) {
        Rate rate() {
            return new Rate(amount, Duration.ofSeconds(seconds));
        }

        boolean concernsSameAs(Change other) {
            return network.equals(other.network) && token.equals(other.token);
        }
    }

    record Changed(
            String projectId,
            UUID userId,
            @Nullable String owner,
            UUID walletId,
            String network,
            String token,
            String amount,
            String period,
            @Nullable UUID approvalId) {}

    public Uni<List<AllowanceStatus>> get(KeyIdentity wallet, AnyNetwork network) {
        return store.of(database, wallet, network)
                .chain(all -> Sequence.map(
                        List.copyOf(all.values()), each -> AllowanceStatus.read(database, wallet, network, each)));
    }

    /** Any other raise of the same allowance that is still open is cancelled, so that it cannot undo this later. */
    public Uni<Outcome> set(Principal owner, KeyIdentity wallet, AnyNetwork network, Wanted wanted) {
        KnownToken token = token(wallet, network, wanted.token());
        var change = new Change(
                network.id(),
                token.key(),
                Inputs.parse("amount", () -> Amounts.parse(wanted.amount())),
                Inputs.parse("period", () -> Periods.parse(wanted.period())).toSeconds());
        return approvals
                .serially(
                        wallet,
                        transaction -> store.of(transaction, wallet, network)
                                .map(all -> Optional.ofNullable(all.get(token.key()))
                                        .map(Allowance::rate))
                                .chain(now -> change.amount().signum() == 0
                                                || now.filter(change.rate()::isWithin)
                                                        .isPresent()
                                        ? lower(transaction, wallet, change)
                                        : ask(
                                                transaction,
                                                raising(owner, wallet, network, token, change, now),
                                                change)))
                .chain(approval -> get(wallet, network)
                        .map(all ->
                                new Outcome(all, approval.map(Approval::view).orElse(null))));
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.ALLOWANCE);
    }

    /** A lock cancels the requests that it finds, but one may have been opened at that very moment. */
    @Override
    public Uni<?> granted(Approval approval) {
        KeyIdentity wallet = approval.wallet();
        Change change = changeOf(approval);
        return approvals.serially(
                wallet,
                transaction -> WalletGuard.of(transaction, wallet.id())
                        .chain(guard -> guard.locked()
                                ? approvals.cancel(transaction, approval.id()).replaceWith(false)
                                : approvals.use(transaction, approval))
                        .call(won -> won
                                ? AllowanceStore.raise(
                                                transaction, wallet, change.network(), change.token(), change.rate())
                                        .call(() -> outbox.append(
                                                transaction, event("allowance.raised", wallet, change, approval.id())))
                                : Uni.createFrom().voidItem()));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        return Uni.createFrom().voidItem();
    }

    private Uni<Optional<Approval>> lower(SqlClient transaction, KeyIdentity wallet, Change change) {
        return cancelRaises(transaction, wallet, change, null)
                .chain(() -> AllowanceStore.lower(transaction, wallet, change.network(), change.token(), change.rate()))
                .call(() -> outbox.append(transaction, event("allowance.lowered", wallet, change, null)))
                .replaceWith(Optional.empty());
    }

    private Uni<Optional<Approval>> ask(SqlClient transaction, ApprovalRequest request, Change change) {
        return requests.findOrOpen(transaction, request)
                .call(approval -> cancelRaises(transaction, request.wallet(), change, approval.id()))
                .map(Optional::of);
    }

    private Uni<Void> cancelRaises(SqlClient transaction, KeyIdentity wallet, Change change, @Nullable UUID except) {
        return approvals
                .open(transaction, wallet)
                .chain(open -> Sequence.forEach(
                        open.stream()
                                .filter(approval -> approval.kind() == ApprovalKind.ALLOWANCE
                                        && !approval.id().equals(except)
                                        && changeOf(approval).concernsSameAs(change))
                                .toList(),
                        approval -> approvals.cancel(transaction, approval.id())));
    }

    private KnownToken token(KeyIdentity wallet, AnyNetwork network, String written) {
        String name = Inputs.keyword(written);
        return store.token(
                        wallet,
                        network,
                        name.startsWith("0x")
                                ? KnownToken.keyOf(
                                        network,
                                        Inputs.parse(
                                                "token", () -> network.family().address(written)))
                                : name)
                .orElseThrow(() -> ApiException.invalid(
                        "token",
                        "is not native, or the symbol or address of a token that is configured on " + network));
    }

    private static ApprovalRequest raising(
            Principal owner,
            KeyIdentity wallet,
            AnyNetwork network,
            KnownToken token,
            Change change,
            Optional<Rate> now) {
        var description = new ApprovalDescription(
                "Allow up to " + change.rate().inWords(token) + " on " + network.name(),
                "That much could then be sent to anyone, again and again, with no approval.",
                List.of(new ApprovalDescription.Detail(
                        "Allowed now", now.map(rate -> rate.inWords(token)).orElse("Nothing"))));
        String subject =
                "allowance:%s:%s:%s:%d".formatted(change.network(), change.token(), change.amount(), change.seconds());
        return ApprovalRequest.of(owner, wallet, ApprovalKind.ALLOWANCE, subject, description)
                .carrying(change);
    }

    private static Change changeOf(Approval approval) {
        return Json.readTrusted(approval.payload(), Change.class);
    }

    private static Event event(String type, KeyIdentity wallet, Change change, @Nullable UUID approvalId) {
        return new Event(
                "keystead.wallets",
                type,
                wallet.id().toString(),
                new Changed(
                        wallet.owner().projectId(),
                        wallet.owner().id(),
                        wallet.owner().kindInEvents(),
                        wallet.id(),
                        change.network(),
                        change.token(),
                        change.amount().toString(),
                        Periods.write(change.rate().period()),
                        approvalId));
    }
}
