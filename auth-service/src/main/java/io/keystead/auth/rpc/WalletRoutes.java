package io.keystead.auth.rpc;

import static io.keystead.platform.internal.InternalClient.Repeat.SAFE;
import static io.keystead.platform.internal.InternalClient.Repeat.UNSAFE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.auth.access.Access;
import io.keystead.auth.access.SessionGrants;
import io.keystead.auth.activity.WalletActivity;
import io.keystead.auth.agents.AgentGrants;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.oauth.Consents;
import io.keystead.auth.requests.SignedRequests;
import io.keystead.auth.signin.CommitVerifier;
import io.keystead.auth.signin.CompleteAuth;
import io.keystead.auth.signin.Linking;
import io.keystead.auth.signin.SignIn;
import io.keystead.auth.support.Refusals;
import io.keystead.auth.tokens.IdTokens;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.json.Json;
import io.keystead.platform.limits.RequestLimits;
import io.keystead.platform.server.RequestReader;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Every method of the wallet protocol: who may call it, and who answers it. */
@Singleton
class WalletRoutes {
    private static final String SIGNED = "/rpc/Wallet/";
    private static final String PUBLIC = "/rpc/WalletPublic/";

    private final Map<String, Function<RoutingContext, Uni<?>>> handlers = new LinkedHashMap<>();
    private final SignedRequests requests;
    private final AccessKeys accessKeys;
    private final SigningService signing;
    private final RequestReader reader;

    private record NoFields() {}

    WalletRoutes(
            SignedRequests requests,
            AccessKeys accessKeys,
            SigningService signing,
            RequestReader reader,
            RequestLimits limits,
            SignIn signIn,
            Linking linking,
            Access access,
            SessionGrants sessions,
            AgentGrants agents,
            Consents consents,
            IdTokens idTokens,
            Refusals refusals,
            WalletActivity activity) {
        this.requests = requests;
        this.accessKeys = accessKeys;
        this.signing = signing;
        this.reader = reader;

        answer("CommitVerifier", requests::signer, CommitVerifier.Request.class, signIn::commit);
        answer("CompleteAuth", requests::signer, CompleteAuth.Request.class, signIn::complete);
        answer("ListIdentities", requests::caller, Linking.ListRequest.class, linking::list);
        answer("LinkIdentity", requests::signedIn, Linking.LinkRequest.class, linking::link);
        answer("UnlinkIdentity", requests::caller, Linking.UnlinkRequest.class, linking::unlink);
        answer("ListAccess", requests::caller, Access.ListRequest.class, access::list);
        answer("RevokeAccess", requests::caller, Access.RevokeRequest.class, access::revoke);
        // signing-service knows these fields, and reports the unknown ones.
        answer("GrantSession", requests::caller, ObjectNode.class, sessions::grant);
        answer("CreateAgent", requests::caller, ObjectNode.class, agents::createWithToken);
        answer("AuthorizeAgent", requests::caller, ObjectNode.class, consents::authorize);
        answer("GetSession", this::callerWithNoFields, JsonNode.class, sessions::own);
        answer("GetIDToken", requests::caller, IdTokens.Request.class, idTokens::issue);
        answer("ListActivity", requests::caller, WalletActivity.Request.class, activity::list);
        answer("GetAccountStatus", requests::caller, NoFields.class, (caller, request) -> refusals.status(caller));
        answer("RefuseAccountChange", requests::caller, NoFields.class, (caller, request) -> refusals.refuse(caller));

        forward("CreateWallet", UNSAFE);
        forward("UseWallet", SAFE);
        forward("ListWallets", SAFE);
        forward("SignMessage", UNSAFE);
        forward("SignTypedData", UNSAFE);
        forward("PrepareEthereumTransaction", UNSAFE);
        forward("PrepareEthereumContractCall", UNSAFE);
        forward("PrepareEthereumCalls", UNSAFE);
        forward("PrepareStarknetTransaction", UNSAFE);
        forward("Execute", UNSAFE);
        forward("TransactionStatus", SAFE);
        forward("CancelTransaction", UNSAFE);
        forward("SpeedUpTransaction", UNSAFE);
        forward("ListTransactions", SAFE);
        forward("CancelQuotes", SAFE);
        forward("PreviewSession", SAFE);
        forward("PreviewAgent", SAFE);
        forward("PreviewTypedData", SAFE);
        forward("PreviewTransaction", SAFE);
        forward("GetProtection", SAFE);
        forward("AddContact", UNSAFE);
        forward("RemoveContact", SAFE);
        forward("EnableTrustlist", UNSAFE);
        forward("DisableTrustlist", SAFE);
        forward("GetAllowances", SAFE);
        forward("SetAllowance", UNSAFE);
        forward("SetGuardians", UNSAFE);
        forward("UnlockWallet", UNSAFE);
        forward("GetApproval", SAFE);
        forward("CancelApproval", SAFE);
        forward("ExportWallet", UNSAFE);
        forward("ListPasskeys", SAFE);
        forward("StartPasskeyRegistration", SAFE);
        forward("AddPasskey", UNSAFE);
        forward("RemovePasskey", UNSAFE);
        forward("StartPasskeyApproval", SAFE);
        forward("ApproveWithPasskey", UNSAFE);

        forwardPublic("IsValidMessageSignature");
        forwardPublic("IsValidTypedDataSignature");
        forwardPublic("GetCallsStatus");
        forwardPublic("ReadChain", limits::countRead);
    }

    void install(@Observes Router router) {
        handlers.forEach((path, handler) -> Endpoints.add(router, path, Set.of(HttpMethod.POST), handler));
    }

    /** For a method that needs nothing from its body, which may be any JSON. */
    private Uni<Caller> callerWithNoFields(RoutingContext context, byte[] body) {
        return requests.caller(context, body).invoke(() -> reader.check(context, body, NoFields.class));
    }

    private <S, R> void answer(
            String method,
            BiFunction<RoutingContext, byte[], Uni<S>> sender,
            Class<R> requestType,
            BiFunction<S, R, Uni<? extends Record>> action) {
        handlers.put(SIGNED + method, context -> {
            byte[] body = Endpoints.body(context);
            return sender.apply(context, body)
                    .<Record>chain(proved -> action.apply(proved, reader.read(context, body, requestType)))
                    .invoke(response -> Endpoints.reply(context, response));
        });
    }

    private void forward(String method, InternalClient.Repeat repeat) {
        handlers.put(SIGNED + method, context -> {
            byte[] body = Endpoints.body(context);
            return requests.caller(context, body)
                    .chain(caller -> signing.forward(method, caller, body, repeat))
                    .invoke(reply -> passOn(context, reply));
        });
    }

    private void forwardPublic(String method) {
        forwardPublic(method, (project, context) -> {});
    }

    private void forwardPublic(String method, BiConsumer<Project, RoutingContext> admit) {
        handlers.put(PUBLIC + method, context -> {
            Project project = accessKeys.require(context);
            admit.accept(project, context);
            return signing.forwardPublic(method, project, Endpoints.body(context))
                    .invoke(reply -> passOn(context, reply));
        });
    }

    private static void passOn(RoutingContext context, InternalClient.Reply reply) {
        if (reply.status() == ErrorCode.USAGE_LIMIT_EXCEEDED.status() || reply.status() == 503) {
            Object wait = Json.readTrusted(reply.body().toString(), ErrorBody.class)
                    .details()
                    .get("retryAfterSeconds");
            if (wait != null) {
                context.response().putHeader("Retry-After", wait.toString());
            }
        }
        Endpoints.reply(context, reply.status(), reply.body().getDelegate());
    }
}
