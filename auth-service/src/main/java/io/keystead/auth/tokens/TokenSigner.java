package io.keystead.auth.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.ECKey;
import io.keystead.auth.http.PublicUrl;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Settings;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Signs JWTs that the published keys verify. */
@Singleton
public class TokenSigner {
    private final String issuer;
    private final TokenKeys keys;

    TokenSigner(Settings settings, TokenKeys keys) {
        this.issuer = PublicUrl.of(settings);
        this.keys = keys;
    }

    /** Adds the claims that every token has. Its lifetime is at most a day, which is how long a retired key stays published. */
    public Uni<String> sign(
            JWSAlgorithm algorithm, String projectId, String subject, Duration lifetime, ObjectNode claims) {
        long now = Instant.now().getEpochSecond();
        ObjectNode all = claims.deepCopy()
                .put("iss", issuer)
                .put("sub", subject)
                .put("aud", projectId)
                .put("iat", now)
                .put("exp", now + lifetime.toSeconds())
                .put("jti", UUID.randomUUID().toString());
        return keys.signingKey(algorithm).chain(key -> Contexts.offload(() -> sign(algorithm, all, key)));
    }

    private static String sign(JWSAlgorithm algorithm, ObjectNode claims, ECKey key) {
        var header = new JWSHeader.Builder(algorithm)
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
