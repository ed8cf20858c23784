package io.keystead.signing.server;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.keystead.signing.wallets.KeyQuorum;
import io.keystead.signing.wallets.KeyQuorums;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Decides which wallets a server key may read, and which it may act with. */
@Singleton
public class ServerAccess {
    private final InternalAuth auth;
    private final WalletKeys wallets;
    private final KeyQuorums quorums;
    private final OwnerSignatures signatures;

    ServerAccess(InternalAuth auth, WalletKeys wallets, KeyQuorums quorums, OwnerSignatures signatures) {
        this.auth = auth;
        this.wallets = wallets;
        this.quorums = quorums;
        this.signatures = signatures;
    }

    /**
     * A server key that has been let act with one of the project's own wallets.
     *
     * @param ownerId the quorum whose signatures were checked, or null if none was
     * @param signed null if the request carries no signatures
     */
    public record Acting(
            Principal principal,
            KeyIdentity wallet,
            ServerCaller caller,
            @Nullable UUID ownerId,
            @Nullable SignedRequest signed) {}

    /** Another project's wallet is not found, like one that does not exist. */
    public Uni<KeyIdentity> readable(RoutingContext context, String walletId) {
        ServerCaller caller = auth.serverCaller(context);
        return find(caller, walletId).invoke(wallet -> requireReadable(caller, wallet));
    }

    public static void requireReadable(ServerCaller caller, KeyIdentity wallet) {
        caller.require(wallet.owner() instanceof Owner.Project ? ServerScope.WALLETS_READ : ServerScope.USERS_READ);
    }

    /**
     * The source of a server key's {@link Principal} for a request. If the wallet has an owner, enough of its keys must
     * have signed the request. A signed request passes only once for each wallet.
     */
    public Uni<Acting> act(RoutingContext context, ServerScope scope, String walletId) {
        return actRepeatably(context, scope, walletId)
                .call(acting -> signatures.use(acting.signed(), acting.wallet().id()));
    }

    /** Like {@link #act}, for a route that itself makes sure that repeating a signed request does nothing more. */
    public Uni<Acting> actRepeatably(RoutingContext context, ServerScope scope, String walletId) {
        return actWithoutOwner(context, scope, walletId)
                .chain(acting -> quorums.owning(acting.wallet().id())
                        .chain(owner -> signatures
                                .require(context, acting.caller(), owner.orElse(null))
                                .map(signed -> new Acting(
                                        acting.principal(),
                                        acting.wallet(),
                                        acting.caller(),
                                        owner.map(KeyQuorum::id).orElse(null),
                                        signed.orElse(null)))));
    }

    /** Only for asking the approvers to remove the owner, which is what is left when its keys cannot sign. */
    public Uni<Acting> actWithoutOwner(RoutingContext context, ServerScope scope, String walletId) {
        ServerCaller caller = auth.serverCaller(context, scope);
        Principal principal = Principal.ofServerKey(caller.projectId(), caller.keyId());
        return find(caller, walletId).map(wallet -> {
            if (!principal.owns(wallet)) {
                throw new ApiException(
                                ErrorCode.ACCESS_ERROR,
                                Reason.CALL_NOT_ALLOWED,
                                "wallet_id names a user's wallet, which a server key can only read.")
                        .with("field", "wallet_id")
                        .withStatus(403);
            }
            return new Acting(principal, wallet, caller, null, null);
        });
    }

    private Uni<KeyIdentity> find(ServerCaller caller, String walletId) {
        return Uni.createFrom()
                .deferred(() -> wallets.inProject(caller.projectId(), walletId))
                .onFailure(failure ->
                        failure instanceof ApiException refusal && refusal.code() == ErrorCode.WALLET_NOT_FOUND)
                .transform(missing -> new ApiException(
                                ErrorCode.WALLET_NOT_FOUND, Reason.WALLET_NOT_FOUND, "wallet_id names no such wallet")
                        .with("field", "wallet_id"));
    }
}
