package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Words;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.gate.StarknetSignable;
import io.keystead.signing.keys.ArgentKeyScheme;
import io.keystead.signing.keys.StarknetAccount;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionLimits;
import io.keystead.signing.limits.SessionStore;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Principal;
import io.keystead.starknet.Felt;
import io.keystead.starknet.account.ArgentSession;
import io.keystead.starknet.crypto.StarkCurve;
import io.keystead.starknet.crypto.StarkSignature;
import io.keystead.starknet.node.BlockId;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Signs as an Argent account's guardian, for the holder of a session's key. That key's signature is the only credential. */
@Path("/internal/cosigner")
public class CosignerResource {
    private static final int MAX_NONCES_AHEAD = 16;

    private final Settings settings;
    private final StarknetNodes nodes;
    private final Pool database;
    private final SigningGate gate;
    private final SessionLimits limits;

    CosignerResource(Settings settings, Pool database, SigningGate gate, StarknetNodes nodes, SessionLimits limits) {
        this.limits = limits;
        this.nodes = nodes;
        this.settings = settings;
        this.database = database;
        this.gate = gate;
    }

    public record Signer(Felt publicKey, Felt r, Felt s) {}

    public record KeySignature(Signer signer) {}

    public record Token(Felt sessionHash, @Nullable Boolean cacheAuthorisation, KeySignature sessionSignature) {}

    public record TransactionRequest(Token session, JsonNode transaction) {}

    public record OutsideRequest(Token session, JsonNode message) {}

    /** As Argent's service writes it: the key in hex, and the two numbers in decimal. */
    public record GuardianSignature(Felt publicKey, String r, String s) {}

    public record Response(GuardianSignature signature) {}

    @POST
    @Path("signSession")
    public Uni<Response> transaction(TransactionRequest request) {
        return cosign(
                request.session(),
                () -> Inputs.parse("transaction", () -> CosignerRequests.transaction(request.transaction())));
    }

    @POST
    @Path("signSessionEFO")
    public Uni<Response> outsideExecution(OutsideRequest request) {
        return cosign(
                request.session(),
                () -> Inputs.parse(
                        "message", () -> CosignerRequests.outsideExecution(request.message(), Instant.now())));
    }

    /** Nothing says later whether a co-signed transaction ran, so all that it could spend stays counted. */
    private Uni<Response> cosign(Token token, Supplier<CosignerRequests.Use> reader) {
        return SessionStore.ofToken(database, token.sessionHash()).chain(session -> {
            StarknetNetwork network = settings.starknetNetwork(session.network());
            return Contexts.offload(() -> proved(session, network, token, reader.get()))
                    .call(use -> requireNearNonce(network, use))
                    .chain(use -> sign(session, network, token, use))
                    .chain(signature -> StarknetAccount.of(database, session.wallet())
                            .map(account -> new Response(new GuardianSignature(
                                    account.guardian(),
                                    signature.get(0).value().toString(),
                                    signature.get(1).value().toString()))));
        });
    }

    /** Answers r and s. */
    private Uni<List<Felt>> sign(Session session, StarknetNetwork network, Token token, CosignerRequests.Use use) {
        UUID id = UUID.nameUUIDFromBytes(Words.of(use.hash().value()));
        Principal principal = session.asPrincipal();
        var signable = new StarknetSignable.SessionUse(
                principal,
                network,
                id,
                use.calls(),
                use.hash(),
                token.sessionHash(),
                Boolean.TRUE.equals(token.cacheAuthorisation()));
        SessionLimits.Fee fee = use.maxFee() == null ? null : new SessionLimits.Fee(Call.NATIVE_TOKEN, use.maxFee());
        return gate.sign(
                        session.wallet(),
                        signable,
                        transaction -> limits.chargeSigned(transaction, principal.scope(), id, signable.calls(), fee))
                .map(ArgentKeyScheme::decodeSignature);
    }

    /** Bounds how many transactions an app can have signed in advance, and keep past a revocation. */
    private Uni<?> requireNearNonce(StarknetNetwork network, CosignerRequests.Use use) {
        Felt nonce = use.nonce();
        if (nonce == null || nonce.compareTo(Felt.of(MAX_NONCES_AHEAD)) <= 0) {
            return Uni.createFrom().voidItem();
        }
        return nodes.require(network)
                .nonce(use.account().felt(), BlockId.PRE_CONFIRMED)
                .invoke(next -> {
                    if (nonce.compareTo(Felt.of(next.orElse(0L) + MAX_NONCES_AHEAD)) > 0) {
                        throw ApiException.invalid(
                                "transaction.nonce", "is more than " + MAX_NONCES_AHEAD + " ahead of the account's");
                    }
                });
    }

    private static CosignerRequests.Use proved(
            Session session, StarknetNetwork network, Token token, CosignerRequests.Use use) {
        Signer key = token.sessionSignature().signer();
        Felt signed =
                ArgentSession.useHash(use.hash(), token.sessionHash(), Boolean.TRUE.equals(token.cacheAuthorisation()));
        if (!ArgentSession.guidOf(key.publicKey()).equals(session.tokenKey())
                || !StarkCurve.verify(key.publicKey(), signed, new StarkSignature(key.r(), key.s()))) {
            throw new ApiException(
                            ErrorCode.INVALID_SIGNATURE,
                            Reason.AUTH_FAILED,
                            "session.sessionSignature is not the session key's signature of this request")
                    .with("field", "session.sessionSignature");
        }
        if (!use.chainId().equals(network.chainFelt()) || !session.wallet().hasAddress(use.account())) {
            throw Session.refusal("This session is for another account or chain.");
        }
        return use;
    }
}
