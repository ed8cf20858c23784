package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionTerms;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.sessions.SessionGrants;
import io.keystead.signing.sessions.SessionPreview;
import io.keystead.signing.sessions.TermsReader;
import io.keystead.starknet.Felt;
import io.keystead.starknet.account.ArgentSession;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Argent session tokens: typed data that, once signed, lets another key make some calls with our co-signature. */
@Singleton
class SessionTokens {
    private static final int SECONDS_BITS = 34;

    private final SessionGrants grants;

    SessionTokens(SessionGrants grants) {
        this.grants = grants;
    }

    static SessionPreview preview(KeyIdentity wallet, StarknetNetwork network, ArgentSession token) {
        return SessionPreview.of(
                network, new StarknetCallFormat(network), termsOf(wallet, network, token), endOf(token));
    }

    /**
     * Keeps the token for the co-signer, which is later told only its hash. Under {@code enforce} the token's signature needed
     * the guardians' approval, so they have approved the session.
     */
    Uni<Void> keep(Principal granter, KeyIdentity wallet, StarknetNetwork network, ArgentSession token, Felt hash) {
        return grants.keepToken(
                granter,
                new Session(
                        UUID.randomUUID(),
                        0,
                        wallet,
                        network.id(),
                        hash.padded(),
                        token.keyGuid(),
                        null,
                        termsOf(wallet, network, token),
                        grants.isEnforced(granter),
                        endOf(token)));
    }

    /** The limits are those under {@code txFees} in its metadata. */
    private static SessionTerms termsOf(KeyIdentity wallet, StarknetNetwork network, ArgentSession token) {
        return Inputs.parse("typedData.message", () -> {
            List<TermsReader.MethodRequest> methods = token.methods().stream()
                    .map(call ->
                            new TermsReader.MethodRequest(call.contractAddress().toString(), call.entrypoint()))
                    .toList();
            List<TermsReader.LimitRequest> limits = metadata(token)
                    .path("txFees")
                    .valueStream()
                    .map(fee -> new TermsReader.LimitRequest(
                            fee.path("tokenAddress").asText(),
                            fee.path("maxAmount").asText()))
                    .toList();
            var reader = new TermsReader(new StarknetCallFormat(network), wallet);
            return new SessionTerms(
                    reader.methods("Allowed Methods", methods), reader.limits("Metadata.txFees", limits));
        });
    }

    private static JsonNode metadata(ArgentSession token) {
        try {
            return Json.MAPPER.readTree(token.metadata());
        } catch (JsonProcessingException e) {
            throw new InvalidValueException("is not JSON, so its limits cannot be read").under("Metadata");
        }
    }

    /** It is not cut short, since the account honours the time that was signed. */
    private static Instant endOf(ArgentSession token) {
        if (token.expiresAt().bitLength() > SECONDS_BITS) {
            throw ApiException.invalid("typedData.message.Expires At", "is not a time in seconds");
        }
        Instant end = Instant.ofEpochSecond(token.expiresAt().longValue());
        if (!end.isAfter(Instant.now())) {
            throw ApiException.invalid("typedData.message.Expires At", "has passed");
        }
        return end;
    }
}
