package io.keystead.auth.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.AuthResource;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Secret;
import io.keystead.platform.json.Json;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdTokensTest extends ServiceFixture {
    @Inject
    TokenKeys keys;

    @Inject
    Vertx vertx;

    private Device device;
    private JsonNode wallet;

    @BeforeEach
    void signIn() {
        device = signedIn();
        wallet = device.call("CreateWallet", Map.of("type", "ethereum")).ok().get("wallet");
    }

    @Test
    void aBackendCanCheckATokenFromDiscoveryAlone() throws GeneralSecurityException {
        JsonNode discovery = Answer.to(get("/.well-known/openid-configuration")).ok();
        String token =
                token(Map.of("ttlSeconds", 60, "customClaims", Map.of("role", "plåyer", "levels", List.of(1, 2))));

        JsonNode claims = part(token, 1);
        assertThat(discovery.get("jwks_uri").asText()).isEqualTo(AuthResource.PUBLIC_URL + "/.well-known/jwks.json");
        assertThat(verifies(token)).isTrue();
        assertThat(part(token, 0).get("alg").asText()).isEqualTo("ES256");
        assertThat(claims.get("iss")).isEqualTo(discovery.get("issuer"));
        assertThat(claims.get("aud").asText()).isEqualTo("dev");
        assertThat(sql("select id from users where subject = ?", address))
                .containsExactly(claims.get("sub").asText());
        assertThat(claims.get("wallet_address")).isEqualTo(wallet.get("address"));
        assertThat(claims.get("email").asText()).isEqualTo(address);
        assertThat(claims.get("role").asText()).isEqualTo("plåyer");
        assertThat(claims.get("levels")).hasToString("[1,2]");
        assertThat(lifetime(token)).isEqualTo(60);
    }

    @Test
    void theLifetimeIsAnHourUnlessAskedAndADayAtMost() {
        assertThat(lifetime(token(Map.of()))).isEqualTo(3600);
        assertThat(lifetime(token(Map.of("ttlSeconds", Long.MAX_VALUE)))).isEqualTo(86_400);
        ask(Map.of("ttlSeconds", -1)).invalid("ttlSeconds");
    }

    @Test
    void claimsThatWouldOverrideOursAreRefused() {
        var names = new ArrayList<>(List.of("nbf", "AUD", " sub", "\u017Fub"));
        part(token(Map.of()), 1).fieldNames().forEachRemaining(names::add);

        for (String name : names) {
            ask(Map.of("customClaims", Map.of(name, "x"))).invalid("customClaims." + name);
        }
        ask(Map.of("customClaims", List.of())).invalid("customClaims");
        ask(Map.of("customClaims", Map.of("big", "a".repeat(4096)))).invalid("customClaims");
    }

    @Test
    void anUnverifiedEmailIsLeftOut() {
        sql("update users set email_verified = false where subject = ?", address);

        assertThat(part(token(Map.of()), 1).has("email")).isFalse();
    }

    @Test
    void aNewKeyIsPublishedBeforeItSignsAndTheOldOneUntilItsTokensExpire() throws GeneralSecurityException {
        String old = token(Map.of());

        pass("29 days 1 hour");
        List<String> announced = idTokenKeyIds();
        assertThat(announced).hasSize(2);
        assertThat(keyId(token(Map.of()))).isEqualTo(keyId(old));

        pass("46 hours");
        String fresh = token(Map.of());
        assertThat(keyId(fresh)).isNotEqualTo(keyId(old)).isIn(announced);
        assertThat(verifies(old)).isTrue();
        assertThat(verifies(fresh)).isTrue();

        pass("3 hours");
        assertThat(idTokenKeyIds()).containsExactly(keyId(fresh));
    }

    @Test
    void aChangedSecretStartsANewKeyAndVoidsNoToken() throws GeneralSecurityException {
        String old = token(Map.of());
        sql("update token_keys set sealed_by = 'an earlier secret'");

        assertThat(keyId(token(Map.of()))).isNotEqualTo(keyId(old));
        assertThat(verifies(old)).isTrue();
        sql("delete from token_keys where id = ?", keyId(old));
    }

    @Test
    void aPrivateKeyIsNeitherPublishedNorOpenedWithoutTheSecret() {
        String id = keyId(token(Map.of()));
        String sealed =
                sql("select sealed_key from token_keys where id = ?", id).get(0);
        var seal = new KeySeal(new AuthSecret(new Secret(AuthResource.SECRET)));

        String scalar = seal.open(id, sealed).getD().toString();
        assertThat(jwks() + databaseDump()).contains(id).doesNotContain(scalar);
        assertThatThrownBy(() -> seal.open("another id", sealed)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> new KeySeal(new AuthSecret(new Secret("other"))).open(id, sealed))
                .hasMessageContaining("damaged");
    }

    private void pass(String time) {
        sql(
                "update token_keys set signs_from = signs_from - ?::interval, signs_until = signs_until - ?::interval",
                time,
                time);
        Contexts.<Void>isolated(vertx, keys::rotate).await().atMost(PATIENCE);
    }

    private Answer ask(Map<String, Object> options) {
        var request = new HashMap<>(options);
        request.put("walletId", wallet.get("id"));
        return device.call("GetIDToken", request);
    }

    private String token(Map<String, Object> options) {
        return ask(options).ok().get("idToken").asText();
    }

    private List<String> idTokenKeyIds() {
        return jwks().get("keys")
                .valueStream()
                .filter(key -> key.get("alg").asText().equals("ES256"))
                .map(key -> key.get("kid").asText())
                .toList();
    }

    private JsonNode jwks() {
        return Answer.to(get("/.well-known/jwks.json")).ok();
    }

    /** With the JDK alone, and none of the JOSE library that made the token. */
    private boolean verifies(String token) throws GeneralSecurityException {
        JsonNode jwk = jwks().findParents("kid").stream()
                .filter(key -> key.get("kid").asText().equals(keyId(token)))
                .findFirst()
                .orElseThrow();
        AlgorithmParameters curve = AlgorithmParameters.getInstance("EC");
        curve.init(new ECGenParameterSpec("secp256r1"));
        var point = new ECPoint(
                new BigInteger(1, decode(jwk.get("x").asText())),
                new BigInteger(1, decode(jwk.get("y").asText())));
        Signature signature = Signature.getInstance("SHA256withECDSAinP1363Format");
        signature.initVerify(KeyFactory.getInstance("EC")
                .generatePublic(new ECPublicKeySpec(point, curve.getParameterSpec(ECParameterSpec.class))));
        signature.update(token.substring(0, token.lastIndexOf('.')).getBytes(UTF_8));
        return signature.verify(decode(token.substring(token.lastIndexOf('.') + 1)));
    }

    private static long lifetime(String token) {
        return part(token, 1).get("exp").asLong() - part(token, 1).get("iat").asLong();
    }

    private static String keyId(String token) {
        return part(token, 0).get("kid").asText();
    }

    private static JsonNode part(String token, int index) {
        return Json.read(decode(token.split("\\.", -1)[index]), JsonNode.class);
    }

    private static byte[] decode(String base64Url) {
        return Base64.getUrlDecoder().decode(base64Url);
    }
}
