package io.keystead.signing.sessions;

import io.keystead.evm.Text;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.wallets.WalletKeys;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A session's terms and state. auth-service keeps the credential that goes with it. */
@Path("/internal/Wallet")
public class SessionResource {
    private static final int MAX_NAME_LENGTH = 60;
    private static final int MAX_ORIGIN_LENGTH = 300;

    private final InternalAuth auth;
    private final Settings settings;
    private final Pool database;
    private final WalletKeys wallets;
    private final Grants grants;
    private final SessionStore store;

    SessionResource(
            InternalAuth auth,
            Settings settings,
            Pool database,
            WalletKeys wallets,
            Grants grants,
            SessionStore store) {
        this.auth = auth;
        this.settings = settings;
        this.database = database;
        this.wallets = wallets;
        this.grants = grants;
        this.store = store;
    }

    public record GrantRequest(
            String walletId,
            String network,
            String credentialId,
            Instant expiresAt,
            List<TermsReader.MethodRequest> allowedMethods,
            @Nullable List<TermsReader.LimitRequest> spendLimits,
            Session.@Nullable App app,
            @Nullable Boolean askGuardians) {}

    public record Granted(SessionInfo session, Approval.@Nullable View approval) {}

    public record WalletRequest(String walletId) {}

    public record EndRequest(String credentialId, boolean andItsGrants) {}

    public record Sessions(List<SessionInfo> sessions) {}

    /** What a session's credential, and its user, are shown of it. */
    public record View(
            UUID walletId,
            String address,
            String network,
            List<TermsReader.MethodRequest> allowedMethods,
            List<LimitView> spendLimits,
            Session.@Nullable App app,
            boolean approvedByGuardians,
            TermsWording.Summary summary) {}

    public record LimitView(String token, String amount, String spent) {}

    public record SessionInfo(
            UUID id, long position, String credentialId, Instant expiresAt, boolean isToken, View scope) {}

    /** auth-service has put {@code credentialId} in its one spelling, and checked that the key is free. */
    @POST
    @Path("GrantSession")
    public Uni<Granted> grant(GrantRequest request, RoutingContext context) {
        Caller caller = auth.fullCaller(context);
        AnyNetwork network = settings.anyNetwork(request.network());
        return read(caller, network, request)
                .chain(session -> grants.start(caller, session, network, !Boolean.FALSE.equals(request.askGuardians()))
                        .map(approval -> new Granted(
                                info(session, network, Map.of()),
                                approval.map(Approval::view).orElse(null))));
    }

    @POST
    @Path("PreviewSession")
    public Uni<Preview> preview(GrantRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        return read(auth.fullCaller(context), network, request)
                .map(session -> new Preview(new TermsWording(network, session.terms()).summary(), session.expiresAt()));
    }

    @POST
    @Path("GetSession")
    public Uni<SessionInfo> own(RoutingContext context) {
        return SessionStore.of(database, auth.caller(context).scope()).chain(this::info);
    }

    @POST
    @Path("ListSessions")
    public Uni<Sessions> list(WalletRequest request, RoutingContext context) {
        return wallets.owned(auth.fullCaller(context), request.walletId())
                .chain(wallet -> SessionStore.ofWallet(database, wallet))
                .chain(this::shown);
    }

    /** Answers with the sessions that ended. A session may end only itself. */
    @POST
    @Path("EndSessions")
    public Uni<Sessions> end(EndRequest request, RoutingContext context) {
        Caller caller = auth.caller(context);
        if (!request.credentialId().equals(caller.credentialId())) {
            caller.scope().requireFull();
        }
        return database.withTransaction(transaction ->
                        store.end(transaction, caller.userId(), request.credentialId(), request.andItsGrants()))
                .chain(this::shown);
    }

    private Uni<Session> read(Caller caller, AnyNetwork network, GrantRequest request) {
        if (!request.expiresAt().isAfter(Instant.now())) {
            throw ApiException.invalid("expiresAt", "has passed");
        }
        Session.App app = request.app() == null ? null : printable(request.app());
        return wallets.owned(caller, request.walletId(), network)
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
                                () -> new TermsReader(network, wallet)
                                        .read(
                                                request.allowedMethods(),
                                                Objects.requireNonNullElse(request.spendLimits(), List.of()))),
                        false,
                        grants.cut(caller, request.expiresAt()))));
    }

    private static Session.App printable(Session.App app) {
        return new Session.App(
                Text.printable(Inputs.line("app.name", app.name().strip(), MAX_NAME_LENGTH), MAX_NAME_LENGTH),
                app.origin() == null
                        ? null
                        : Text.printable(
                                Inputs.line("app.origin", app.origin().strip(), MAX_ORIGIN_LENGTH), MAX_ORIGIN_LENGTH));
    }

    /** One on a network that is no longer configured can do nothing, and is left out. */
    private Uni<Sessions> shown(List<Session> sessions) {
        return Sequence.map(
                        sessions.stream()
                                .filter(session -> settings.findAnyNetwork(session.network())
                                        .isPresent())
                                .toList(),
                        this::info)
                .map(Sessions::new);
    }

    private Uni<SessionInfo> info(Session session) {
        return SessionLimits.spent(database, session.id())
                .map(spent -> info(session, settings.anyNetwork(session.network()), spent));
    }

    private static SessionInfo info(Session session, AnyNetwork network, Map<String, BigInteger> spent) {
        Terms terms = session.terms();
        return new SessionInfo(
                session.id(),
                session.position(),
                session.credentialId(),
                session.expiresAt(),
                session.tokenKey() != null,
                new View(
                        session.wallet().id(),
                        session.wallet().address(),
                        session.network(),
                        terms.allowedMethods().stream()
                                .map(method -> new TermsReader.MethodRequest(
                                        method.contract().toString(), method.selector()))
                                .toList(),
                        terms.spendLimits().stream()
                                .map(limit -> new LimitView(
                                        limit.token(),
                                        limit.amount().toString(),
                                        spent.getOrDefault(limit.token(), BigInteger.ZERO)
                                                .toString()))
                                .toList(),
                        session.app(),
                        session.vouched(),
                        new TermsWording(network, terms).summary()));
    }
}
