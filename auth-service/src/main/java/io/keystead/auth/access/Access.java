package io.keystead.auth.access;

import io.keystead.auth.requests.CredentialIds;
import io.keystead.auth.requests.Nonces;
import io.keystead.auth.wallets.SessionInfo;
import io.keystead.auth.wallets.SigningService;
import io.keystead.evm.Amounts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code ListAccess} and {@code RevokeAccess}. An Argent session token has no credential here, and goes by its hash. */
@Singleton
public class Access {
    /** Tokens are listed after every credential. */
    private static final long FIRST_TOKEN_POSITION = 1L << 50;

    private final Credentials credentials;
    private final Nonces nonces;
    private final SigningService signing;

    Access(Credentials credentials, Nonces nonces, SigningService signing) {
        this.nonces = nonces;
        this.credentials = credentials;
        this.signing = signing;
    }

    public record ListRequest(String walletId, @Nullable Page page) {}

    public record ListResponse(List<CredentialInfo> credentials, Page page) {}

    public record RevokeRequest(String walletId, String targetCredentialId) {}

    public record RevokeResponse(boolean ok) {}

    private record Listed(long position, CredentialInfo info) {}

    public Uni<ListResponse> list(Caller caller, ListRequest request) {
        caller.scope().requireFull();
        Page page = Page.orFirst(request.page());
        int size = page.size();
        long after = page.after();
        return signing.wallet(caller, request.walletId())
                .chain(wallet -> signing.sessions(caller, wallet.id())
                        .chain(sessions -> credentials
                                .of(
                                        caller.userId(),
                                        wallet.id(),
                                        sessions.stream().map(SessionInfo::id).toList(),
                                        after,
                                        size + 1)
                                .chain(found -> merged(caller, found, sessions))
                                .map(all -> all.filter(each -> each.position() > after)
                                        .limit(size + 1L)
                                        .toList())))
                .map(found -> new ListResponse(
                        found.stream().limit(size).map(Listed::info).toList(),
                        found.size() > size
                                ? page.continuingAfter(found.get(size - 1).position())
                                : page.last()));
    }

    /** A device that another revokes may be a thief's, so all that it started and that is not signed ends with it. */
    public Uni<RevokeResponse> revoke(Caller caller, RevokeRequest request) {
        Optional<String> target = CredentialIds.canonical(request.targetCredentialId())
                .or(() -> tokenHash(request.targetCredentialId()))
                .or(() -> agentId(request.targetCredentialId()));
        if (target.equals(Optional.of(caller.credentialId()))) {
            return signOut(caller).replaceWith(new RevokeResponse(true));
        }
        caller.scope().requireFull();
        return signing.wallet(caller, request.walletId())
                .map(wallet -> target.orElseThrow(Access::noSuchCredential))
                // The credential goes last, so that a failure can be mended by asking again.
                .chain(id -> credentials
                        .expiryOf(caller.userId(), id)
                        .chain(expiry -> signing.revoke(caller, id, expiry.orElse(null)))
                        .chain(ended -> Sequence.map(
                                        Stream.concat(
                                                        ended.sessions().stream()
                                                                .map(SessionInfo::credentialId),
                                                        Stream.of(id))
                                                .distinct()
                                                .toList(),
                                        each -> credentials.revoke(caller, each))
                                .map(revoked -> ended.endedAnything() || revoked.contains(true))))
                .map(revoked -> {
                    if (!revoked) {
                        throw noSuchCredential();
                    }
                    return new RevokeResponse(true);
                });
    }

    /** Ends the agent that is the caller, as its owner's revocation would. The credential goes last, so that it can be repeated. */
    public Uni<Boolean> endAgent(Caller agent) {
        return signing.revoke(agent, agent.credentialId(), agent.credentialExpiresAt())
                .chain(() -> credentials.revoke(agent, agent.credentialId()));
    }

    /** A device needs no answer from signing-service. A session tells it first, so that its queued work is not signed. */
    private Uni<Boolean> signOut(Caller caller) {
        Uni<?> told = caller.scope().sessionId() == null ? Uni.createFrom().voidItem() : signing.endOwnSession(caller);
        return told.chain(() -> credentials.revoke(caller, caller.credentialId()));
    }

    private Uni<Stream<Listed>> merged(Caller caller, List<Credential> found, List<SessionInfo> sessions) {
        return nonces.lastUses(found.stream().map(each -> each.signerId).toList())
                .map(lastUses -> merged(caller, found, lastUses, sessions));
    }

    private static Stream<Listed> merged(
            Caller caller, List<Credential> found, Map<Long, Instant> lastUses, List<SessionInfo> sessions) {
        Map<UUID, SessionInfo> byId = sessions.stream().collect(Collectors.toMap(SessionInfo::id, session -> session));
        return Stream.concat(
                found.stream()
                        .map(credential -> new Listed(
                                credential.id,
                                Optional.ofNullable(credential.scopeSession)
                                        .map(byId::get)
                                        .map(CredentialInfo::of)
                                        .orElse(credential.listedFor(
                                                caller,
                                                lastUses.getOrDefault(credential.signerId, credential.createdAt))))),
                sessions.stream()
                        .filter(SessionInfo::isToken)
                        .map(token -> new Listed(FIRST_TOKEN_POSITION + token.position(), CredentialInfo.of(token))));
    }

    private static Optional<String> tokenHash(String written) {
        return Optional.of(Inputs.keyword(written))
                .filter(text -> text.matches("0x[0-9a-f]{1,64}"))
                .map(text -> "0x%064x".formatted(Amounts.parse(text)));
    }

    private static Optional<String> agentId(String written) {
        return Optional.of(Inputs.keyword(written)).filter(text -> text.matches(Scope.AGENT_PREFIX + "[0-9a-f-]{36}"));
    }

    private static ApiException noSuchCredential() {
        return new ApiException(
                        ErrorCode.KEY_NOT_FOUND,
                        Reason.NOT_FOUND,
                        "targetCredentialId is not a credential of this user")
                .with("field", "targetCredentialId");
    }
}
