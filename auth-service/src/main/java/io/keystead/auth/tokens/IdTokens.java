package io.keystead.auth.tokens;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.ECKey;
import io.keystead.auth.access.Lifetimes;
import io.keystead.auth.http.PublicUrl;
import io.keystead.auth.users.User;
import io.keystead.auth.users.Users;
import io.keystead.auth.wallets.SigningService;
import io.keystead.auth.wallets.Wallet;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code GetIDToken}: a JWT by which an app's own backend learns that its caller holds a wallet. */
@Singleton
public class IdTokens {
    static final Duration MAX_LIFETIME = Duration.ofDays(1);
    private static final Duration DEFAULT_LIFETIME = Duration.ofHours(1);

    private final String issuer;
    private final TokenKeys keys;
    private final Users users;
    private final SigningService signing;

    IdTokens(Settings settings, TokenKeys keys, Users users, SigningService signing) {
        this.issuer = PublicUrl.of(settings);
        this.keys = keys;
        this.users = users;
        this.signing = signing;
    }

    public record Request(
            String walletId,
            @Nullable Long ttlSeconds,
            @Nullable JsonNode customClaims) {}

    public record Response(String idToken) {}

    public Uni<Response> issue(Caller caller, Request request) {
        caller.scope().requireFull();
        Duration lifetime = Lifetimes.of("ttlSeconds", request.ttlSeconds(), DEFAULT_LIFETIME, MAX_LIFETIME);
        ObjectNode custom = CustomClaims.checked(request.customClaims());
        return signing.wallet(caller, request.walletId())
                .chain(wallet -> users.get(caller.userId()).map(user -> claims(custom, caller, user, wallet, lifetime)))
                .chain(claims ->
                        keys.signingKey().chain(key -> Contexts.offload(() -> new Response(sign(claims, key)))));
    }

    private ObjectNode claims(ObjectNode custom, Caller caller, User user, Wallet wallet, Duration lifetime) {
        long now = Instant.now().getEpochSecond();
        ObjectNode claims = custom.deepCopy()
                .put("iss", issuer)
                .put("sub", user.id().toString())
                .put("aud", caller.projectId())
                .put("iat", now)
                .put("exp", now + lifetime.toSeconds())
                .put("jti", UUID.randomUUID().toString())
                .put("wallet_id", wallet.id().toString())
                .put("wallet_type", wallet.type())
                .put("wallet_address", wallet.address());
        user.verifiedEmail().ifPresent(email -> claims.put("email", email).put("email_verified", true));
        return claims;
    }

    private static String sign(ObjectNode claims, ECKey key) {
        var header = new JWSHeader.Builder(JWSAlgorithm.ES256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build();
        var token = new JWSObject(header, new Payload(Json.bytes(claims)));
        try {
            token.sign(new ECDSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }
}
