package io.keystead.auth.tokens;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Settings;
import io.keystead.platform.json.Json;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Keeps a key ready to sign. The next key is published a day before it signs, so that verifiers' caches hold it. A
 * replica signs only with keys that its own secret opens, so changing the secret starts a new key and voids no token.
 */
@Singleton
class TokenKeys implements PanacheRepositoryBase<TokenKey, String> {
    private static final Duration TURN = Duration.ofDays(30);
    private static final Duration NOTICE = Duration.ofDays(1);
    private static final Duration KEPT_AFTER_TURN = IdTokens.MAX_LIFETIME.plusHours(1);

    private final KeySeal seal;
    private final List<JWSAlgorithm> algorithms;

    TokenKeys(AuthSecret secret, Settings settings) {
        algorithms = settings.paradex() == null
                ? List.of(JWSAlgorithm.ES256)
                : List.of(JWSAlgorithm.ES256, JWSAlgorithm.ES384);
        seal = new KeySeal(secret);
    }

    Uni<ECKey> signingKey(JWSAlgorithm algorithm) {
        return current(algorithm)
                .onItem()
                .ifNull()
                .switchTo(() -> rotate().chain(() -> current(algorithm)))
                .map(key -> seal.open(key.id, key.sealedKey));
    }

    /** The public keys, as JWKs. */
    Uni<List<JsonNode>> published() {
        return Panache.withSession(() -> list("order by signsFrom desc"))
                .map(keys -> keys.stream()
                        .map(key -> Json.readTrusted(key.publicKey, JsonNode.class))
                        .toList());
    }

    /** Drops keys whose tokens have all expired, and makes the next key when it is due. */
    @Scheduled(identity = "Token key rotation", every = "10m", concurrentExecution = SKIP)
    Uni<Void> rotate() {
        return Panache.withTransaction(() -> getSession()
                .chain(session -> session.createNativeQuery("lock table token_keys in share row exclusive mode")
                        .executeUpdate())
                .chain(() -> delete("signsUntil < ?1", Instant.now().minus(KEPT_AFTER_TURN)))
                .chain(() -> list(
                        "sealedBy = ?1 and signsUntil > ?2 order by signsUntil desc",
                        seal.fingerprint(),
                        Instant.now()))
                .chain(live -> Sequence.forEach(algorithms, algorithm -> addIfDue(algorithm, live))));
    }

    private Uni<Void> addIfDue(JWSAlgorithm algorithm, List<TokenKey> latestFirst) {
        Instant now = Instant.now();
        Instant coveredUntil = latestFirst.stream()
                .filter(key -> key.algorithm.equals(algorithm.getName()))
                .map(key -> key.signsUntil)
                .findFirst()
                .orElse(now);
        return coveredUntil.isAfter(now.plus(NOTICE))
                ? Uni.createFrom().voidItem()
                : persist(generate(algorithm, coveredUntil)).replaceWithVoid();
    }

    /** The oldest key whose signing period has not ended. */
    private Uni<TokenKey> current(JWSAlgorithm algorithm) {
        return Panache.withSession(() -> find(
                        "sealedBy = ?1 and signsUntil > ?2 and algorithm = ?3 order by signsUntil",
                        seal.fingerprint(),
                        Instant.now(),
                        algorithm.getName())
                .firstResult());
    }

    private TokenKey generate(JWSAlgorithm algorithm, Instant signsFrom) {
        try {
            ECKey pair = new ECKeyGenerator(algorithm.equals(JWSAlgorithm.ES384) ? Curve.P_384 : Curve.P_256)
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(algorithm)
                    .keyIDFromThumbprint(true)
                    .generate();
            var key = new TokenKey();
            key.id = pair.getKeyID();
            key.algorithm = algorithm.getName();
            key.publicKey = pair.toPublicJWK().toJSONString();
            key.sealedKey = seal.seal(pair);
            key.sealedBy = seal.fingerprint();
            key.signsFrom = signsFrom;
            key.signsUntil = signsFrom.plus(TURN);
            return key;
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }
}
