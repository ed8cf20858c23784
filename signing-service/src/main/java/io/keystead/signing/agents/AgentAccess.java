package io.keystead.signing.agents;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionStore;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.keystead.signing.transactions.PrepareRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the live session behind a token that auth-service has proved. */
@Singleton
class AgentAccess {
    private final InternalAuth auth;
    private final Settings settings;
    private final Pool database;

    AgentAccess(InternalAuth auth, Settings settings, Pool database) {
        this.auth = auth;
        this.settings = settings;
        this.database = database;
    }

    record Agent(Principal principal, Session session, AnyNetwork network) {
        KeyIdentity wallet() {
            return session.wallet();
        }

        /** A relayer sends where one can, so that a wallet with only tokens can pay. */
        PrepareRequest request(Call call, @Nullable String idempotencyKey) {
            return new PrepareRequest(
                    principal, wallet().id().toString(), network, List.of(call), true, null, idempotencyKey);
        }
    }

    /** The owner is the wallet's, and so may be the project. Fails if the session has ended. */
    Uni<Agent> of(RoutingContext context) {
        Caller caller = auth.caller(context);
        return SessionStore.of(database, caller.scope()).map(session -> {
            Owner owner = session.wallet().owner();
            if (!session.terms().agent()
                    || !session.credentialId().equals(caller.credentialId())
                    || !owner.projectId().equals(caller.projectId())) {
                throw Scope.refusal();
            }
            var principal = new Principal(
                    owner,
                    session.credentialId(),
                    new Scope(session.wallet().id(), session.network(), session.id()),
                    caller.guardianEmail(),
                    session.expiresAt());
            return new Agent(principal, session, settings.anyNetwork(session.network()));
        });
    }
}
