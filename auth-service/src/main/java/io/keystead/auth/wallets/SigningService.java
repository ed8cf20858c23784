package io.keystead.auth.wallets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.activity.SentPage;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.guardians.ApprovalNotification;
import io.keystead.platform.guardians.ApprovalView;
import io.keystead.platform.guardians.Vote;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.internal.InternalClient.Repeat;
import io.keystead.platform.internal.InternalClient.Reply;
import io.keystead.platform.internal.RevokedCredential;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.VersionedPaths;
import io.keystead.platform.json.Json;
import io.keystead.platform.json.Page;
import io.keystead.platform.passkeys.PasskeyAssertion;
import io.keystead.platform.passkeys.StaffAnswer;
import io.keystead.platform.serverapi.UserImports;
import io.keystead.platform.users.IdentityChange;
import io.keystead.platform.users.UserWallet;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The client of signing-service, which holds the wallets and enforces the caller's scope. */
@Singleton
public class SigningService {
    private static final String METHODS = "/internal/Wallet/";
    private static final String IDENTITY_CHANGES = "/internal/identity-changes/";
    private static final String SENT = "/internal/activity/sent";

    private final InternalClient client;

    SigningService(Vertx vertx, Settings settings) {
        client = new InternalClient(vertx, settings, "auth", "signing");
    }

    /** The wallets stay as signing-service wrote them, so that they read the same in every method's response. */
    public record WalletPage(
            List<JsonNode> wallets, @Nullable Page page) {}

    record RevokedKey(String projectId, UUID keyId) {}

    record Cancelled(int cancelled) {}

    record WalletRequest(String walletId) {}

    record WalletResponse(Wallet wallet) {}

    record Sessions(List<SessionInfo> sessions) {}

    /**
     * What a revocation ended.
     *
     * @param cancelled how many other things ended. A replica of the previous release does not say
     */
    public record Revoked(
            List<SessionInfo> sessions, @Nullable Integer cancelled) {
        public boolean endedAnything() {
            return !sessions.isEmpty() || (cancelled != null && cancelled > 0);
        }
    }

    record EndRequest(
            String credentialId,
            boolean andItsGrants,
            @Nullable Instant expiresAt) {}

    record ApprovalRequest(
            UUID id, @Nullable Vote vote, @Nullable List<RevokedCredential> revoked) {
        ApprovalRequest(UUID id) {
            this(id, null, null);
        }
    }

    /** Passes on a body that the user wrote. Its unknown fields are reported to the user, or refused. */
    public Uni<Reply> forward(String method, Caller caller, byte[] body, Repeat repeat) {
        return client.forward(path(METHODS, method, body), caller, body, repeat).invoke(SigningService::requireRoute);
    }

    public Uni<Reply> forwardPublic(String method, Project project, byte[] body) {
        return client.forward(path("/internal/WalletPublic/", method, body), project, body, Repeat.SAFE)
                .invoke(SigningService::requireRoute);
    }

    /** Passes on a request of the server API. {@code uri} is its public path and query. */
    public Uni<Reply> forward(String uri, ServerCaller caller, byte[] body) {
        return client.forward("/internal" + uri, caller, body);
    }

    /** Cancels all that the key started and that is not signed, and answers how much that was. */
    public Uni<Integer> cancelWorkOf(String projectId, UUID serverKeyId) {
        return client.post(
                        "/internal/server-keys/revoked",
                        Json.bytes(new RevokedKey(projectId, serverKeyId)),
                        Repeat.SAFE)
                .invoke(SigningService::requireRoute)
                .map(reply -> reply.as(Cancelled.class).cancelled());
    }

    private static String path(String service, String method, byte[] body) {
        return NewerFields.areIn(method, body) ? VersionedPaths.of(service + method) : service + method;
    }

    /** Only a replica of an earlier release lacks a route that this service forwards to. It has done nothing. */
    private static void requireRoute(Reply reply) {
        if (reply.status() == 404
                && Json.readTrusted(reply.body().toString(), ErrorBody.class).code() == ErrorCode.BAD_ROUTE.number()) {
            throw ApiException.unavailable(
                    "The request needs a newer signing-service than the replica that got it. Try again shortly.");
        }
    }

    public Uni<WalletPage> firstWallets(Caller caller) {
        return client.post(METHODS + "ListWallets", caller, "{}".getBytes(UTF_8), Repeat.SAFE)
                .map(reply -> reply.as(WalletPage.class));
    }

    /** Fails with "not found" unless the wallet is the caller's. */
    public Uni<Wallet> wallet(Caller caller, String walletId) {
        return client.post(METHODS + "GetWallet", caller, Json.bytes(new WalletRequest(walletId)), Repeat.SAFE)
                .map(reply -> reply.as(WalletResponse.class).wallet());
    }

    public Uni<List<SessionInfo>> sessions(Caller caller, UUID walletId) {
        return sessions("ListSessions", caller, new WalletRequest(walletId.toString()), Repeat.SAFE);
    }

    /** Ends the caller's own session. */
    public Uni<List<SessionInfo>> endOwnSession(Caller caller) {
        return sessions("EndSessions", caller, new EndRequest(caller.credentialId(), false, null), Repeat.UNSAFE);
    }

    /**
     * Cancels all that another credential of the caller's user started and that is not signed.
     *
     * @param expiresAt null unless that credential is signed in
     */
    public Uni<Revoked> revoke(Caller caller, String credentialId, @Nullable Instant expiresAt) {
        return forward("EndSessions", caller, Json.bytes(new EndRequest(credentialId, true, expiresAt)), Repeat.UNSAFE)
                .map(reply -> reply.as(Revoked.class));
    }

    private Uni<List<SessionInfo>> sessions(String method, Caller caller, Record request, Repeat repeat) {
        return client.post(METHODS + method, caller, Json.bytes(request), repeat)
                .map(reply -> reply.as(Sessions.class).sessions());
    }

    /** Fails with "not found" unless the wallet is the caller's. */
    public Uni<SentPage> sent(Caller caller, SentPage.Request request) {
        return client.post(SENT, caller, Json.bytes(request), Repeat.SAFE)
                .invoke(SigningService::requireRoute)
                .map(reply -> reply.as(SentPage.class));
    }

    /** Fails unless the key may read the wallet. Its own request must be a GET, since that method is passed on. */
    public Uni<SentPage> sent(ServerCaller caller, SentPage.Request request) {
        String query = "?size=" + request.size()
                + parameter("walletId", request.walletId())
                + parameter("network", request.network())
                + parameter("from", request.from());
        return client.forward(SENT + query, caller, new byte[0])
                .invoke(SigningService::requireRoute)
                .map(reply -> reply.as(SentPage.class));
    }

    private static String parameter(String name, @Nullable String value) {
        return value == null ? "" : "&" + name + "=" + URLEncoder.encode(value, UTF_8);
    }

    /** Those of the hashes that Keystead sent for the wallet. It checks no caller, so {@code sent} must come first. */
    public Uni<List<String>> ownAmong(SentPage.Hashes hashes) {
        return client.post("/internal/activity/own", Json.bytes(hashes), Repeat.SAFE)
                .invoke(SigningService::requireRoute)
                .map(reply -> reply.as(SentPage.Hashes.class).hashes());
    }

    /** The user whose active passkey made the assertion. It moves the passkey's counter, so it is not repeated. */
    public Uni<UUID> holderOf(PasskeyAssertion assertion) {
        return client.post("/internal/passkeys/holder", Json.bytes(assertion), Repeat.UNSAFE)
                .invoke(SigningService::requireRoute)
                .map(reply -> reply.as(PasskeyAssertion.Holder.class).userId());
    }

    /** Checks a browser's answer for a passkey of staff. */
    public Uni<StaffAnswer.Verified> verify(StaffAnswer answer) {
        return client.post("/internal/passkeys/staff", Json.bytes(answer), Repeat.SAFE)
                .invoke(SigningService::requireRoute)
                .map(reply -> reply.as(StaffAnswer.Verified.class));
    }

    public Uni<List<UserWallet>> walletsOf(String projectId, List<UUID> userIds) {
        return userWallets("list", new UserWallet.OfUsers(projectId, userIds));
    }

    /** Empty unless a user of the project has a wallet at the address, which is in lower case. */
    public Uni<List<UserWallet>> walletsAt(String projectId, String address) {
        return userWallets("at", new UserWallet.AtAddress(projectId, address));
    }

    /** Creates those of the wallets that the user lacks, and answers all that they have. */
    public Uni<List<UserWallet>> createMissingWallets(String projectId, UUID userId, List<Family> families) {
        return userWallets("create", new UserWallet.Wanted(projectId, userId, families));
    }

    /** A repeat would report the wallets of the first try as ones that were already there. */
    public Uni<UserImports.Reply> importWallets(UserImports batch) {
        return client.post(UserImports.PATH, Json.bytes(batch), batch.dryRun() ? Repeat.SAFE : Repeat.UNSAFE)
                .invoke(SigningService::requireRoute)
                .map(reply -> reply.as(UserImports.Reply.class));
    }

    private Uni<List<UserWallet>> userWallets(String route, Record request) {
        return client.post("/internal/user-wallets/" + route, Json.bytes(request), Repeat.SAFE)
                .invoke(SigningService::requireRoute)
                .map(reply -> reply.as(UserWallet.Found.class).wallets());
    }

    public Uni<IdentityChange.Outcome> askGuardians(Caller caller, IdentityChange.Question question) {
        return outcome(client.post(IDENTITY_CHANGES + "ask", caller, Json.bytes(question), Repeat.UNSAFE));
    }

    public Uni<IdentityChange.Outcome> outcomeOf(IdentityChange change) {
        return outcome(client.post(IDENTITY_CHANGES + "outcome", Json.bytes(change), Repeat.SAFE));
    }

    public Uni<IdentityChange.Outcome> cancel(IdentityChange change) {
        return outcome(client.post(IDENTITY_CHANGES + "cancel", Json.bytes(change), Repeat.SAFE));
    }

    private static Uni<IdentityChange.Outcome> outcome(Uni<Reply> call) {
        return call.invoke(SigningService::requireRoute).map(reply -> reply.as(IdentityChange.Outcome.class));
    }

    /** One of the routes under {@code /internal/support/} that are safe to repeat. */
    public <T> Uni<T> support(String route, Record request, Class<T> answer) {
        return client.post("/internal/support/" + route, Json.bytes(request), Repeat.SAFE)
                .invoke(SigningService::requireRoute)
                .map(reply -> reply.as(answer));
    }

    /** Passes on the arguments that an agent's model wrote. */
    public Uni<Reply> agentTool(String name, Caller agent, byte[] arguments, Repeat repeat) {
        return client.forward("/internal/agent/" + name, agent, arguments, repeat)
                .invoke(SigningService::requireRoute);
    }

    public Uni<Reply> cosign(String method, byte[] body) {
        return client.post("/internal/cosigner/" + method, body, Repeat.SAFE);
    }

    public Uni<ApprovalNotification> announcement(UUID approval) {
        return approvals("announcement", new ApprovalRequest(approval), Repeat.SAFE, ApprovalNotification.class);
    }

    public Uni<ApprovalView> markMailed(UUID ballot) {
        return approvals("mailed", new ApprovalRequest(ballot), Repeat.SAFE, ApprovalView.class);
    }

    public Uni<JsonNode> markNoticeMailed(UUID notice) {
        return approvals("notice-mailed", new ApprovalRequest(notice), Repeat.SAFE, JsonNode.class);
    }

    /** Fails with "not found" if the ballot is used or has expired. */
    public Uni<ApprovalView> question(UUID ballot) {
        return approvals("view", new ApprovalRequest(ballot), Repeat.SAFE, ApprovalView.class);
    }

    public Uni<ApprovalView> vote(UUID ballot, Vote vote) {
        return approvals("vote", new ApprovalRequest(ballot, vote, null), Repeat.UNSAFE, ApprovalView.class);
    }

    public Uni<ApprovalView> lock(UUID ballot, List<RevokedCredential> revoked) {
        return approvals("vote", new ApprovalRequest(ballot, Vote.LOCK, revoked), Repeat.UNSAFE, ApprovalView.class);
    }

    private <T> Uni<T> approvals(String route, ApprovalRequest request, Repeat repeat, Class<T> answer) {
        return client.post("/internal/approvals/" + route, Json.bytes(request), repeat)
                .map(reply -> reply.as(answer));
    }
}
