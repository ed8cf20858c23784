package io.keystead.signing.protection;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalProgress;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows and changes a wallet's protection, for its owner. Loosening is a request, and tightening is immediate. */
@Singleton
public class Protections {
    private final InternalAuth projects;
    private final Pool database;
    private final WalletRules rules;
    private final ApprovalRequests requests;
    private final ApprovalStore approvals;

    Protections(
            InternalAuth projects,
            Pool database,
            WalletRules rules,
            ApprovalRequests requests,
            ApprovalStore approvals) {
        this.projects = projects;
        this.database = database;
        this.rules = rules;
        this.requests = requests;
        this.approvals = approvals;
    }

    public record Protection(
            String policy,
            boolean locked,
            @Nullable List<String> lockedBy,
            @Nullable String lockingGuardian,
            List<String> guardians,
            int approvalsNeeded,
            List<WalletRules.Contact> contacts,
            List<WalletRules.Trustlist> lists,
            List<Approval.View> approvals) {}

    /** {@code ownersEmail} is a user's guardian unless they have named others. */
    public Uni<Protection> get(KeyIdentity wallet, AnyNetwork network, @Nullable String ownersEmail) {
        return rules.get(wallet, network).chain(current -> show(wallet, ownersEmail, current));
    }

    public Uni<Approval> addContact(
            Principal owner, KeyIdentity wallet, AnyNetwork network, AccountAddress contact, @Nullable String label) {
        return rules.get(wallet, network)
                .map(current -> new PendingChanges(owner, wallet).addContact(network, contact, label, current))
                .chain(requests::ask);
    }

    public Uni<Protection> removeContact(
            Principal owner, KeyIdentity wallet, AnyNetwork network, AccountAddress contact) {
        return tighten(owner, wallet, new WalletRules.Change(network.id(), contact.toString(), null, null));
    }

    public Uni<Approval> enableTrustlist(Principal owner, KeyIdentity wallet, AnyNetwork network, int id) {
        return list(wallet, network, id)
                .map(list -> new PendingChanges(owner, wallet).enable(network, list))
                .chain(requests::ask);
    }

    public Uni<Protection> disableTrustlist(Principal owner, KeyIdentity wallet, AnyNetwork network, int id) {
        return list(wallet, network, id)
                .chain(() -> tighten(owner, wallet, new WalletRules.Change(network.id(), null, null, id)));
    }

    Uni<Approval> setGuardians(Principal owner, KeyIdentity wallet, List<String> guardians) {
        return requests.ask(new PendingChanges(owner, wallet).setGuardians(guardians));
    }

    public Uni<Approval> unlock(Principal owner, KeyIdentity wallet) {
        return WalletGuard.of(database, wallet.id())
                .map(new PendingChanges(owner, wallet)::unlock)
                .chain(requests::ask);
    }

    /** A pending request for the same contact or list is cancelled first, so that it cannot undo this removal later. */
    private Uni<Protection> tighten(Principal owner, KeyIdentity wallet, WalletRules.Change change) {
        return approvals
                .serially(wallet, transaction -> approvals.cancel(transaction, wallet, change.kind(), change.subject()))
                .chain(() -> rules.tighten(wallet, change))
                .chain(current -> show(wallet, owner.guardianEmail(), current));
    }

    private Uni<WalletRules.Trustlist> list(KeyIdentity wallet, AnyNetwork network, int id) {
        return rules.get(wallet, network)
                .map(current -> current.lists().stream()
                        .filter(list -> list.id() == id)
                        .findFirst()
                        .orElseThrow(() -> ApiException.invalid(Reason.NOT_FOUND, "list", "is not a list on " + network)
                                .withStatus(404)));
    }

    private Uni<Protection> show(KeyIdentity wallet, @Nullable String ownersEmail, WalletRules.Current current) {
        Project project = projects.project(wallet.owner().projectId());
        return WalletGuard.of(database, wallet.id()).chain(guard -> {
            List<String> guardians = guard.guardians(wallet.owner(), ownersEmail, project);
            return approvals
                    .open(database, wallet)
                    .chain(open -> ApprovalProgress.of(database, open, ownersEmail))
                    .map(open -> new Protection(
                            Inputs.keyword(project.policy().name()),
                            guard.locked(),
                            guard.lockedBy(),
                            guard.lockingGuardian(),
                            guardians,
                            WalletGuard.approvalsNeeded(guardians),
                            current.contacts(),
                            current.lists(),
                            open));
        });
    }
}
