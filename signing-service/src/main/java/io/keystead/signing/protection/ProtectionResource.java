package io.keystead.signing.protection;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that show and change a wallet's protection. Loosening is a request, and tightening is immediate. */
@Path("/internal/Wallet")
public class ProtectionResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final Pool database;
    private final WalletKeys wallets;
    private final WalletRules rules;
    private final ApprovalRequests requests;
    private final ApprovalStore approvals;

    ProtectionResource(
            InternalAuth auth,
            Settings settings,
            Pool database,
            WalletKeys wallets,
            WalletRules rules,
            ApprovalRequests requests,
            ApprovalStore approvals) {
        this.auth = auth;
        this.settings = settings;
        this.database = database;
        this.wallets = wallets;
        this.rules = rules;
        this.requests = requests;
        this.approvals = approvals;
    }

    public record WalletRequest(String walletId) {}

    public record NetworkRequest(String walletId, String network) {}

    public record ContactRequest(
            String walletId,
            String network,
            String address,
            @Nullable String label) {}

    public record ListRequest(String walletId, String network, int list) {}

    public record GuardiansRequest(String walletId, List<String> guardians) {}

    public record Protection(
            String policy,
            boolean locked,
            @Nullable List<String> lockedBy,
            List<String> guardians,
            int approvalsNeeded,
            List<WalletRules.Contact> contacts,
            List<WalletRules.Trustlist> lists,
            List<Approval.View> approvals) {}

    public record Asked(Approval.View approval) {}

    @POST
    @Path("GetProtection")
    public Uni<Protection> get(NetworkRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        return owner(context, request.walletId(), network)
                .chain(owner -> rules.get(owner.wallet(), network).chain(current -> show(owner, current)));
    }

    @POST
    @Path("AddContact")
    public Uni<Asked> addContact(ContactRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        AccountAddress contact = Inputs.parse("address", () -> network.family().address(request.address()));
        return ask(owner(context, request.walletId(), network)
                .chain(owner -> rules.get(owner.wallet(), network)
                        .map(current -> owner.addContact(network, contact, request.label(), current))));
    }

    @POST
    @Path("RemoveContact")
    public Uni<Protection> removeContact(ContactRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        AccountAddress contact = Inputs.parse("address", () -> network.family().address(request.address()));
        var change = new WalletRules.Change(network.id(), contact.toString(), null, null);
        return owner(context, request.walletId(), network).chain(owner -> tighten(owner, change));
    }

    @POST
    @Path("EnableTrustlist")
    public Uni<Asked> enableTrustlist(ListRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        return ask(owner(context, request.walletId(), network)
                .chain(owner -> list(owner, network, request.list()).map(list -> owner.enable(network, list))));
    }

    @POST
    @Path("DisableTrustlist")
    public Uni<Protection> disableTrustlist(ListRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        return owner(context, request.walletId(), network)
                .call(owner -> list(owner, network, request.list()))
                .chain(owner -> tighten(owner, new WalletRules.Change(network.id(), null, null, request.list())));
    }

    @POST
    @Path("SetGuardians")
    public Uni<Asked> setGuardians(GuardiansRequest request, RoutingContext context) {
        return ask(owner(context, request.walletId()).map(owner -> owner.setGuardians(request.guardians())));
    }

    @POST
    @Path("UnlockWallet")
    public Uni<Asked> unlock(WalletRequest request, RoutingContext context) {
        return ask(owner(context, request.walletId())
                .chain(owner -> WalletGuard.of(database, owner.wallet().id()).map(owner::unlock)));
    }

    private Uni<PendingChanges> owner(RoutingContext context, String walletId) {
        Principal principal = Principal.of(auth.fullCaller(context));
        return wallets.owned(principal, walletId).map(wallet -> new PendingChanges(principal, wallet));
    }

    private Uni<PendingChanges> owner(RoutingContext context, String walletId, AnyNetwork network) {
        return owner(context, walletId).invoke(owner -> WalletKeys.requireFamily(owner.wallet(), network.family()));
    }

    private Uni<Asked> ask(Uni<ApprovalRequest> request) {
        return request.chain(requests::ask).map(approval -> new Asked(approval.view()));
    }

    /** A pending request for the same contact or list is cancelled first, so that it cannot undo this removal later. */
    private Uni<Protection> tighten(PendingChanges owner, WalletRules.Change change) {
        KeyIdentity wallet = owner.wallet();
        return approvals
                .serially(wallet, transaction -> approvals.cancel(transaction, wallet, change.kind(), change.subject()))
                .chain(() -> rules.tighten(wallet, change))
                .chain(current -> show(owner, current));
    }

    private Uni<WalletRules.Trustlist> list(PendingChanges owner, AnyNetwork network, int id) {
        return rules.get(owner.wallet(), network)
                .map(current -> current.lists().stream()
                        .filter(list -> list.id() == id)
                        .findFirst()
                        .orElseThrow(() -> ApiException.invalid(Reason.NOT_FOUND, "list", "is not a list on " + network)
                                .withStatus(404)));
    }

    private Uni<Protection> show(PendingChanges owner, WalletRules.Current current) {
        Principal principal = owner.principal();
        Project project = auth.project(principal.projectId());
        return WalletGuard.of(database, owner.wallet().id())
                .chain(guard -> approvals
                        .open(database, owner.wallet())
                        .map(open -> new Protection(
                                Inputs.keyword(project.policy().name()),
                                guard.locked(),
                                guard.lockedBy(),
                                guard.guardians(principal, project),
                                guard.approvalsNeeded(principal, project),
                                current.contacts(),
                                current.lists(),
                                open.stream().map(Approval::view).toList())));
    }
}
