package io.keystead.auth.oidc;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.SignedJWT;
import io.keystead.platform.config.JwtSettings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URI;
import java.security.PublicKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import org.jspecify.annotations.Nullable;

/** The keys that may sign an app's JWT. They come from the settings alone, and never from a token's own header. */
@Singleton
class AppKeys {
    private static final int MAX_KEY_SETS = 1000;

    private final ProviderHttp http;
    private final Cache<URI, CachedDocument<JWKSet>> published =
            Caffeine.newBuilder().maximumSize(MAX_KEY_SETS).build();

    AppKeys(ProviderHttp http) {
        this.http = http;
    }

    Uni<JWKSet> toVerify(SignedJWT token, JwtSettings settings) {
        URI url = settings.jwksUrl();
        if (url != null) {
            return published
                    .get(url, absent -> new CachedDocument<>(() -> fetch(url.toString()), System::nanoTime))
                    .get(known -> ProviderTokens.isSignedBy(token, known));
        }
        // A key in PEM has no id, so it answers to whichever the token names.
        String id = token.getHeader().getKeyID();
        return Uni.createFrom()
                .item(new JWKSet(
                        settings.parsedKeys().stream().map(key -> jwk(key, id)).toList()));
    }

    private Uni<JWKSet> fetch(String url) {
        return http.get(url)
                .map(body -> new JWKSet(ProviderTokens.parseKeys(url, body).getKeys().stream()
                        .filter(key -> !(key instanceof RSAKey) || key.size() >= JwtSettings.MIN_RSA_BITS)
                        .toList()));
    }

    private static JWK jwk(PublicKey key, @Nullable String id) {
        return key instanceof ECPublicKey point
                ? new ECKey.Builder(Curve.forECParameterSpec(point.getParams()), point)
                        .keyID(id)
                        .build()
                : new RSAKey.Builder((RSAPublicKey) key).keyID(id).build();
    }
}
