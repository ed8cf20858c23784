package io.keystead.signing.sessions;

import io.keystead.evm.Text;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionStore;
import io.keystead.signing.model.Principal;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A session's terms and state. auth-service keeps the credential that goes with it. */
@Path("/internal/Wallet")
public class SessionResource {
    static final int MAX_NAME_LENGTH = 60;
    private static final int MAX_ORIGIN_LENGTH = 300;

    private final InternalAuth auth;
    private final Settings settings;
    private final Pool database;
    private final WalletKeys wallets;
    private final SessionGrants grants;
    private final SessionViews views;
    private final ChainFamilies chains;

    SessionResource(
            InternalAuth auth,
            Settings settings,
            Pool database,
            WalletKeys wallets,
            SessionGrants grants,
            SessionViews views,
            ChainFamilies chains) {
        this.auth = auth;
        this.settings = settings;
        this.database = database;
        this.wallets = wallets;
        this.grants = grants;
        this.views = views;
        this.chains = chains;
    }

    public record GrantRequest(
            String walletId,
            String network,
            String credentialId,
            Instant expiresAt,
            List<TermsReader.MethodRequest> allowedMethods,
            @Nullable List<TermsReader.LimitRequest> spendLimits,
            @Nullable List<String> recipients,
            Session.@Nullable App app,
            @Nullable Boolean askGuardians) {}

    public record Granted(SessionViews.SessionInfo session, Approval.@Nullable View approval) {}

    public record WalletRequest(String walletId) {}

    /** auth-service has normalised {@code credentialId}, and checked that the key acts for nobody else. */
    @POST
    @Path("GrantSession")
    public Uni<Granted> grant(GrantRequest request, RoutingContext context) {
        Principal principal = Principal.of(auth.fullCaller(context));
        AnyNetwork network = settings.anyNetwork(request.network());
        return read(principal, network, request)
                .chain(session -> grants.start(
                                principal, session, network, !Boolean.FALSE.equals(request.askGuardians()))
                        .map(approval -> new Granted(
                                views.info(session, Map.of()),
                                approval.map(Approval::view).orElse(null))));
    }

    @POST
    @Path("PreviewSession")
    public Uni<SessionPreview> preview(GrantRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        return read(Principal.of(auth.fullCaller(context)), network, request).map(views::preview);
    }

    @POST
    @Path("GetSession")
    public Uni<SessionViews.SessionInfo> own(RoutingContext context) {
        return SessionStore.of(database, auth.caller(context).scope()).chain(views::withSpending);
    }

    @POST
    @Path("ListSessions")
    public Uni<SessionViews.Sessions> list(WalletRequest request, RoutingContext context) {
        return wallets.owned(Principal.of(auth.fullCaller(context)), request.walletId())
                .chain(wallet -> SessionStore.ofWallet(database, wallet))
                .chain(views::of);
    }

    private Uni<Session> read(Principal principal, AnyNetwork network, GrantRequest request) {
        Instant expiresAt = grants.cappedExpiry(principal, request.expiresAt());
        Session.App app = request.app() == null ? null : printable(request.app());
        return wallets.owned(principal, request.walletId(), network)
                .chain(wallet -> Contexts.offload(() -> new Session(
                        UUID.randomUUID(),
                        0,
                        wallet,
                        network.id(),
                        request.credentialId(),
                        null,
                        app,
                        Inputs.parse(
                                "",
                                () -> new TermsReader(chains.callFormat(network), wallet)
                                        .read(
                                                request.allowedMethods(),
                                                TermsReader.withSymbolsResolved(
                                                        Objects.requireNonNullElse(request.spendLimits(), List.of()),
                                                        network),
                                                request.recipients())),
                        false,
                        expiresAt)));
    }

    private static Session.App printable(Session.App app) {
        return new Session.App(
                Text.printable(Inputs.line("app.name", app.name().strip(), MAX_NAME_LENGTH), MAX_NAME_LENGTH),
                origin("app.origin", app.origin()));
    }

    static @Nullable String origin(String field, @Nullable String written) {
        return written == null
                ? null
                : Text.printable(Inputs.line(field, written.strip(), MAX_ORIGIN_LENGTH), MAX_ORIGIN_LENGTH);
    }
}
