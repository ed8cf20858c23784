package io.keystead.auth.paradex;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.evm.Words;
import io.keystead.platform.config.ParadexSettings;
import io.keystead.platform.config.Settings;
import io.keystead.platform.json.Json;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.StarkCurve;
import io.keystead.starknet.crypto.StarkKeys;
import io.keystead.starknet.crypto.StarkSignature;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
class ParadexTest extends ServiceFixture {
    private static final String SIGNATURE = "PARADEX-STARKNET-SIGNATURE";
    private static final String EXPIRATION = "PARADEX-SIGNATURE-EXPIRATION";

    @Inject
    Settings settings;

    private final byte[] key =
            Words.of(Felt.selector(UUID.randomUUID().toString()).value());
    private final Felt publicKey = StarkKeys.publicKey(key);
    private final long now = Instant.now().getEpochSecond();

    static Stream<JsonNode> recorded() throws IOException {
        try (InputStream file = ParadexTest.class.getResourceAsStream("/vectors/paradex-auth.json")) {
            return Json.MAPPER.readTree(file).get("cases").valueStream();
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("recorded")
    void whatCcxtSentVerifies(JsonNode vector) {
        ParadexSettings own = settings.paradex();
        var messages = new ParadexMessages(new ParadexSettings(
                "dev",
                vector.at("/systemConfig/starknet_chain_id").asText(),
                1,
                Felt.parse(
                        vector.at("/systemConfig/paraclear_account_proxy_hash").asText()),
                Felt.parse(vector.at("/systemConfig/paraclear_account_hash").asText()),
                false,
                own.tokenLifetime()));
        Felt recordedKey = Felt.parse(vector.get("starkPublicKey").asText());
        Felt account = messages.accountOf(recordedKey);

        assertThat(account).isEqualTo(Felt.parse(vector.get("account").asText()));
        for (String step : List.of("onboarding", "auth", "authVariant")) {
            var headers = new ParadexHeaders(io.vertx.core.MultiMap.caseInsensitiveMultiMap());
            vector.get(step)
                    .get("headers")
                    .forEachEntry((name, value) -> headers.headers().add(name, value.asText()));
            Felt hash = step.equals("onboarding")
                    ? messages.onboardingHash(account)
                    : messages.authHash(
                            account, headers.timestamp(), headers.expiration().orElseThrow());
            assertThat(hash)
                    .isEqualTo(Felt.parse(vector.get(step).get("messageHash").asText()));
            assertThat(StarkCurve.verify(recordedKey, hash, headers.signature()))
                    .isTrue();
        }
    }

    @Test
    void anOnboardedAccountGetsAnEs384Token() throws Exception {
        assertRefused(auth("/v1/auth", now, now + 60), 400, "NOT_ONBOARDED");
        Answer.to(onboarding(publicKey)).ok();
        Answer.to(onboarding(publicKey)).ok();

        HttpRequest.Builder request = auth("/v1/auth/" + publicKey + "?token_usage=interactive", now, now + 604_800)
                .header("paradex-authorize-isolated-markets", "TRUE");
        SignedJWT token =
                SignedJWT.parse(Answer.to(request).ok().get("jwt_token").asText());

        JWKSet keys = JWKSet.parse(Answer.to(get("/.well-known/jwks.json")).ok().toString());
        assertThat(token.verify(new ECDSAVerifier(
                        keys.getKeyByKeyId(token.getHeader().getKeyID()).toECKey())))
                .isTrue();
        assertThat(token.getHeader().getAlgorithm().getName()).isEqualTo("ES384");
        JsonNode claims = Json.readTrusted(token.getPayload().toString(), JsonNode.class);
        assertThat(claims.get("sub").asText()).isEqualTo(account().toString());
        assertThat(claims.get("exp").asLong() - claims.get("iat").asLong()).isEqualTo(300);
        assertThat(claims.get("authorize_isolated_markets").asBoolean()).isTrue();
    }

    @Test
    void aSingleUseSignatureIsSpentEvenInItsOtherForm() {
        Answer.to(onboarding(publicKey)).ok();
        StarkSignature signature = StarkKeys.sign(messages().authHash(account(), now, now + 1800), key);
        BigInteger order = new BigInteger("800000000000010ffffffffffffffffb781126dcae7b2321e66a241adc64d2f", 16);
        var mirrored = new StarkSignature(
                signature.r(), Felt.of(order.subtract(signature.s().value())));

        Answer.to(auth("/v1/auth/", now, now + 1800).setHeader(EXPIRATION, "")).ok();

        assertRefused(
                auth("/v1/auth", now, now + 1800).setHeader(SIGNATURE, header(mirrored)),
                401,
                "INVALID_STARKNET_SIGNATURE");
    }

    @Test
    void eachFaultHasItsOwnCode() {
        assertRefused(onboarding(StarkKeys.publicKey(Words.of(7))), 400, "INVALID_STARKNET_ADDRESS");
        assertRefused(
                onboarding(publicKey).setHeader(SIGNATURE, "[\"1\",\"2\"]"),
                401,
                "STARKNET_SIGNATURE_VERIFICATION_FAILED");
        assertRefused(
                onboarding(publicKey).header("PARADEX-ETHEREUM-ACCOUNT", "0x12"), 400, "INVALID_ETHEREUM_ADDRESS");
        assertRefused(onboarding(publicKey).POST(HttpRequest.BodyPublishers.ofString("{")), 400, "BINDING_ERROR");
        Answer.to(onboarding(publicKey)).ok();

        assertRefused(
                auth("/v1/auth", now, now + 60).setHeader(EXPIRATION, "" + (now + 61)),
                401,
                "STARKNET_SIGNATURE_VERIFICATION_FAILED");
        assertRefused(auth("/v1/auth", now, now + 60).setHeader(SIGNATURE, "[1]"), 400, "INVALID_STARKNET_SIGNATURE");
        assertRefused(auth("/v1/auth", now, now + 604_801), 400, "INVALID_SIGNATURE_EXPIRATION");
        assertRefused(auth("/v1/auth", now - 60, now - 1), 401, "INVALID_SIGNATURE_EXPIRATION");
        assertRefused(auth("/v1/auth", now + 600, now + 660), 400, "INVALID_TIMESTAMP");
        assertRefused(auth("/v1/auth", now * 1000, now * 1000 + 60), 400, "INVALID_TIMESTAMP");
        assertRefused(auth("/v1/auth/0x7", now, now + 60), 401, "PUBLIC_KEY_INVALID");
    }

    private static void assertRefused(HttpRequest.Builder request, int status, String code) {
        Answer answer = Answer.to(request);
        assertThat(List.of(answer.status(), answer.json().path("error").asText()))
                .as("%s", answer.json())
                .containsExactly(status, code);
        assertThat(answer.json().fieldNames()).toIterable().containsExactly("error", "message", "data");
    }

    private HttpRequest.Builder onboarding(Felt claimedKey) {
        return signed("/v1/onboarding", messages().onboardingHash(account()))
                .POST(HttpRequest.BodyPublishers.ofString(Json.text(Map.of("public_key", claimedKey))));
    }

    private HttpRequest.Builder auth(String path, long timestamp, long expiration) {
        return signed(path, messages().authHash(account(), timestamp, expiration))
                .header("PARADEX-TIMESTAMP", "" + timestamp)
                .header(EXPIRATION, "" + expiration)
                .POST(HttpRequest.BodyPublishers.noBody());
    }

    private HttpRequest.Builder signed(String path, Felt hash) {
        return get(path)
                .header("PARADEX-STARKNET-ACCOUNT", account().padded())
                .header(SIGNATURE, header(StarkKeys.sign(hash, key)));
    }

    private static String header(StarkSignature signature) {
        return "[\"%s\", \"%s\"]".formatted(signature.r().value(), signature.s().value());
    }

    private Felt account() {
        return messages().accountOf(publicKey);
    }

    private ParadexMessages messages() {
        return new ParadexMessages(settings.paradex());
    }
}
