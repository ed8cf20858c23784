package io.keystead.auth.oidc;

import static io.keystead.auth.support.AuthResource.APP;
import static io.keystead.auth.support.FakeProvider.CLIENT_ID;
import static io.keystead.platform.errors.ErrorCode.PROOF_VERIFICATION_FAILED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.FakeProvider;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.crypto.Sha256;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tokens and faults that a well-behaved provider does not show. */
@QuarkusTest
class ProviderQuirksTest extends ServiceFixture {
    private static final String TENANT = "9188040d-6c67-4c5b-b112-36a304b66dad";

    @Test
    void aTokenWithABadClaimIsRefused() {
        Map<String, UnaryOperator<JWTClaimsSet.Builder>> faults = Map.of(
                "another issuer", claims -> claims.issuer(provider.issuer("second")),
                "another audience", claims -> claims.audience("other"),
                "two audiences", claims -> claims.audience(List.of(CLIENT_ID, "other")),
                "another party", claims -> claims.claim("azp", "other"),
                "expired",
                        claims -> claims.expirationTime(Date.from(Instant.now().minusSeconds(120))),
                "no expiry", claims -> claims.expirationTime(null),
                "not yet valid",
                        claims -> claims.notBeforeTime(Date.from(Instant.now().plusSeconds(300))),
                "from the future",
                        claims -> claims.issueTime(Date.from(Instant.now().plusSeconds(300))),
                "no subject", claims -> claims.subject(null),
                "NUL in the subject", claims -> claims.subject("a\0b"));

        faults.forEach((fault, change) -> assertThat(
                        signIn("plain", change.apply(provider.claims("plain"))).code())
                .as(fault)
                .isEqualTo(7002));
        signIn(
                        "plain",
                        provider.claims("plain")
                                .audience(List.of(CLIENT_ID, "other"))
                                .claim("azp", CLIENT_ID))
                .ok();
    }

    @Test
    void onlyTheProvidersPublicKeysCount() throws JOSEException {
        JWTClaimsSet.Builder claims = provider.claims("plain");
        var symmetric = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims.build());
        symmetric.sign(new MACSigner(provider.key("plain").toPublicJWK().toJSONString()));

        for (String token : List.of(
                FakeProvider.token(FakeProvider.newKey(provider.key("plain").getKeyID()), claims),
                provider.token("second", claims),
                new PlainJWT(claims.build()).serialize(),
                symmetric.serialize())) {
            Answer.to(answer("plain", token)).refused(PROOF_VERIFICATION_FAILED);
        }
    }

    @Test
    void accountsAreJoinedNeitherByEmailNorBySubjectAlone() {
        signedIn().createWallet();
        for (String name : List.of("plain", "second")) {
            Device device = device();
            String token = provider.token(
                    name,
                    provider.claims(name)
                            .subject(address)
                            .claim("email", address)
                            .claim("email_verified", true));

            JsonNode welcome = Answer.to(
                            device.oidcAnswer(device.beginOidc(provider.issuer(name), CLIENT_ID, APP), token))
                    .ok();

            assertThat(welcome.get("wallets")).isEmpty();
            device.createWallet();
        }
        assertThat(sql("select id from users where email = ?", address)).hasSize(3);
    }

    @Test
    void microsoftsIssuerIsFilledFromTheTenantAndComparedExactly() {
        String issuer = provider.url() + "/" + TENANT + "/v2.0";

        assertThat(microsoft(provider.claims("common").issuer(issuer).claim("tid", TENANT))
                        .ok()
                        .at("/identity/iss")
                        .asText())
                .isEqualTo(issuer);
        microsoft(provider.claims("common")
                        .issuer(issuer)
                        .claim("tid", UUID.randomUUID().toString()))
                .refused(PROOF_VERIFICATION_FAILED);
        microsoft(provider.claims("common").issuer(issuer)).refused(PROOF_VERIFICATION_FAILED);
        microsoft(provider.claims("common")
                        .issuer(provider.url() + "/{tenantid}/v2.0")
                        .claim("tid", "{tenantid}"))
                .refused(PROOF_VERIFICATION_FAILED);
    }

    @Test
    void microsoftVouchesForAnEmailOnlyByItsOwnClaim() {
        JWTClaimsSet.Builder claims = provider.claims("common")
                .issuer(provider.url() + "/" + TENANT + "/v2.0")
                .claim("tid", TENANT)
                .claim("email", address)
                .claim("email_verified", true);

        assertThat(microsoft(claims).ok().get("emailVerified").asBoolean()).isFalse();
        assertThat(microsoft(claims.claim("xms_edov", true))
                        .ok()
                        .get("emailVerified")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void theStoredEmailIsVerifiedOnlyByTrueAsABooleanOrAString() {
        JWTClaimsSet.Builder claims = provider.claims("apple").claim("email", address.toUpperCase(Locale.ROOT));
        var stored = new ArrayList<String>();

        for (Object written : Arrays.asList(true, "false", "true", false, "yes", 1, null)) {
            signIn("apple", claims.claim("email_verified", written)).ok();
            stored.addAll(sql("select email_verified from users where email = ?", address));
        }

        assertThat(stored).containsExactly("t", "f", "t", "f", "f", "f", "f");
    }

    @Test
    void googlesTwoIssuerSpellingsAreOneUserAndNoOtherProviderHasTwo() {
        JWTClaimsSet.Builder claims = provider.claims("google").subject(address);
        JsonNode withScheme = signIn("google", claims).ok();

        JsonNode without = signIn(
                        "google", claims.issuer(provider.issuer("google").replace("http://", "")))
                .ok();

        assertThat(without.get("identity")).isEqualTo(withScheme.get("identity"));
        assertThat(sql("select id from users where subject = ?", address)).hasSize(1);
        signIn("plain", provider.claims("plain").issuer(provider.issuer("plain").replace("http://", "")))
                .refused(PROOF_VERIFICATION_FAILED);
    }

    @Test
    void concurrentSignInsAfterAKeyRotationShareOneFetch() {
        signIn("rotating", provider.claims("rotating")).ok();
        provider.rotateKey("rotating");

        assertThat(Answer.race(Stream.generate(
                                () -> answer("rotating", provider.token("rotating", provider.claims("rotating"))))
                        .limit(8)))
                .containsOnly(0);
        assertThat(provider.hits("/rotating/jwks")).isEqualTo(2);
    }

    @Test
    void theExchangeCarriesTheVerifierAndTheSecretAsTheProviderTakesIt() {
        Device device = device();
        JsonNode begun = device.beginOidc(provider.issuer("plain"), CLIENT_ID, APP);
        String code = provider.token("plain", provider.claims("plain"));
        String appleCode = provider.token("apple", provider.claims("apple"));

        Answer.to(device.oidcAnswer(begun, code)).ok();
        Answer.to(answer("apple", appleCode)).ok();

        FakeProvider.Exchange basic = provider.exchangesByCode.get(code);
        assertThat(Sha256.base64Url(basic.form().get("code_verifier")))
                .isEqualTo(begun.get("challenge").asText());
        assertThat(basic.form()).containsEntry("redirect_uri", APP).doesNotContainKey("client_secret");
        assertThat(basic.authorization())
                .isEqualTo("Basic " + Base64.getEncoder().encodeToString("fake-client:s3%3Acr%2Bet".getBytes(UTF_8)));
        assertThat(provider.exchangesByCode.get(appleCode).form()).containsEntry("client_secret", "apple-secret");
        assertThat(databaseDump()).doesNotContain(basic.form().get("code_verifier"), code);
    }

    @ParameterizedTest
    @CsvSource({
        "plain, refused, 7006, 400, invalid_grant",
        "plain, no-token, 7006, 400, scope openid",
        "plain, html, 7104, 502, unreadable",
        "plain, huge, 7104, 502, larger than",
        "plain, dropped, 7104, 503, unreachable",
        "down, any, 7104, 503, unreachable",
        "moved, any, 7104, 502, status 302",
        "impostor, any, 7104, 502, issuer other than"
    })
    void aProvidersFaultIsExplained(String name, String code, int error, int status, String cause) {
        Answer answer = Answer.to(answer(name, code));

        assertThat(List.of(answer.code(), answer.status()))
                .as(answer.response().body())
                .containsExactly(error, status);
        assertThat(answer.response().body()).contains(cause).doesNotContain("quoted secret");
        assertThat(provider.hits("/unlisted/.well-known/openid-configuration")).isZero();
    }

    private Answer microsoft(JWTClaimsSet.Builder claims) {
        return Answer.to(answer("common/v2.0", provider.token("common", claims)));
    }

    private Answer signIn(String name, JWTClaimsSet.Builder claims) {
        return Answer.to(answer(name, provider.token(name, claims)));
    }

    private HttpRequest.Builder answer(String name, String code) {
        Device device = device();
        return device.oidcAnswer(device.beginOidc(provider.issuer(name), CLIENT_ID, APP), code);
    }
}
