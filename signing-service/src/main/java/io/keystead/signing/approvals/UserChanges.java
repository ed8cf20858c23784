package io.keystead.signing.approvals;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/**
 * Puts a change that concerns all of a user's wallets, such as a new way to sign in, to every different set of guardians among
 * them. All must agree. The asker chooses no wallet, and a new wallet can only add a question.
 *
 * <p>The approvals of one change share its payload, by which {@link ApprovalStore#carrying} finds them.
 */
@Singleton
public class UserChanges {
    private final ApprovalStore approvals;
    private final ApprovalRequests requests;
    private final InternalAuth projects;

    UserChanges(ApprovalStore approvals, ApprovalRequests requests, InternalAuth projects) {
        this.approvals = approvals;
        this.requests = requests;
        this.projects = projects;
    }

    /** One refusal ends the whole change. */
    public static boolean isRefused(List<Approval> asked) {
        return asked.stream()
                .map(Approval::state)
                .anyMatch(state -> state == ApprovalState.REJECTED
                        || state == ApprovalState.EXPIRED
                        || state == ApprovalState.CANCELLED);
    }

    /** False if nobody was asked. */
    public static boolean isAgreed(List<Approval> asked) {
        return !asked.isEmpty() && asked.stream().allMatch(each -> each.state() == ApprovalState.USED);
    }

    /** Call it within {@link ApprovalStore#serially}. */
    public Uni<Void> ask(
            SqlClient transaction,
            Principal user,
            ApprovalKind kind,
            String subject,
            Record change,
            ApprovalDescription description) {
        return walletsToAsk(transaction, user)
                .chain(wallets -> Sequence.forEach(
                        wallets,
                        wallet -> requests.findOrOpen(
                                transaction,
                                ApprovalRequest.of(user, wallet, kind, subject, description)
                                        .carrying(change))));
    }

    public Uni<Void> requireUnlocked(SqlClient transaction, Principal user) {
        return walletsToAsk(transaction, user)
                .chain(wallets ->
                        Sequence.forEach(wallets, wallet -> WalletGuard.requireUnlocked(transaction, wallet.id())));
    }

    /**
     * Spends a granted approval, and runs {@code apply} if it was the last. It runs {@code abandon} instead while the
     * operator has locked any of the user's wallets, since that lock cancels only its own wallet's requests.
     */
    public Uni<?> granted(
            Approval approval, Record change, Function<SqlClient, Uni<?>> apply, Function<SqlClient, Uni<?>> abandon) {
        return approvals.serially(
                approval.wallet(),
                transaction -> WalletGuard.doesAnyOverrideGuardians(
                                transaction, approval.wallet().owner().asUser())
                        .call(locked -> locked
                                ? abandon.apply(transaction)
                                : approvals
                                        .use(transaction, approval)
                                        .chain(() -> approvals.carrying(transaction, approval.ownerId(), change))
                                        .call(all -> isAgreed(all)
                                                ? apply.apply(transaction)
                                                : Uni.createFrom().voidItem())));
    }

    private Uni<List<KeyIdentity>> walletsToAsk(SqlClient transaction, Principal user) {
        return WalletGuard.oneWalletForEachSetOfGuardians(transaction, user, projects.project(user.projectId()))
                .invoke(wallets -> {
                    if (wallets.isEmpty()) {
                        throw new ApiException(
                                ErrorCode.WALLET_NOT_FOUND,
                                Reason.WALLET_NOT_FOUND,
                                "A wallet's guardians must agree to a change in how you sign in. Create a wallet first.");
                    }
                });
    }
}
