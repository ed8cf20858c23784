package io.keystead.auth.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.FakeProvider;
import io.keystead.auth.support.Key;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.errors.ErrorCode;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JwtSignInTest extends ServiceFixture {
    private static final String APP = "app";

    private final String subject = "user-" + UUID.randomUUID();

    @Test
    void aSubjectIsOneUserOnEveryDevice() {
        Device first = device();
        JsonNode signedIn = first.offerJwt(token(claims())).ok();
        String wallet = first.createWallet();

        assertThat(signedIn.get("identity").toString()).isEqualTo("{\"type\":\"jwt\",\"sub\":\"" + subject + "\"}");
        assertThat(device().offerJwt("Bearer " + token(claims()) + "\n")
                        .ok()
                        .at("/wallets/0/id")
                        .asText())
                .isEqualTo(wallet);
    }

    @Test
    void anEmailClaimIsNeverStoredAndJoinsNoUser() {
        signedIn().createWallet();

        JsonNode signedIn = device().offerJwt(
                        token(claims().claim("email", address).claim("email_verified", true)))
                .ok();

        assertThat(signedIn.get("wallets")).isEmpty();
        assertThat(signedIn.has("email")).isFalse();
        assertThat(sql("select concat(email, guardian_email) from users where subject = ?", subject))
                .containsExactly("");
    }

    @Test
    void aTokenWorksOnceEvenInARaceOrWithItsOtherSignature() {
        String token = token(claims());

        List<Integer> codes = Answer.race(
                Stream.generate(this::device).limit(6).map(device -> device.jwtAnswer(device.beginJwt(), token)));

        assertThat(codes).containsOnlyOnce(0).containsOnly(0, ErrorCode.PROOF_VERIFICATION_FAILED.number());
        sweep();
        assertRefused(device().offerJwt(withNegatedS(token)), "has been used");
    }

    @Test
    void anOutageOfSigningDoesNotCostTheToken() {
        Device device = device();
        JsonNode begun = device.beginJwt();
        String token = token(claims());
        signing.down = true;
        assertThat(Answer.to(device.jwtAnswer(begun, token)).status()).isEqualTo(503);
        signing.down = false;

        Answer.to(device.jwtAnswer(begun, token)).ok();

        Answer.to(device.jwtAnswer(begun, token)).refused(ErrorCode.COMMITMENT_CONSUMED);
        assertRefused(device.offerJwt(token), "has been used");
    }

    @Test
    void eachClaimIsChecked() {
        Map<String, JWTClaimsSet.Builder> faults = Map.of(
                "issuer", claims().issuer(provider.issuer("plain")),
                "aud", claims().audience("another-app"),
                "Expired", claims().expirationTime(in(-120)),
                "exp", claims().expirationTime(null),
                "iat", claims().issueTime(null),
                "future", claims().issueTime(in(120)),
                "before", claims().notBeforeTime(in(120)),
                "maxAge", claims().issueTime(in(-32 * 60)),
                "subject", claims().subject("a\nb"),
                "another sign-in", claims().claim("nonce", "keystead.other"));

        faults.forEach((words, claims) -> assertRefused(device().offerJwt(token(claims)), words));
        assertThat(sql("select id from users where subject = ?", subject)).isEmpty();
    }

    @Test
    void onlyTheProjectsKeyAndItsAlgorithmCount() throws JOSEException {
        ECKey real = provider.key(APP);
        ECKey forged = FakeProvider.newKey(real.getKeyID());
        var withPublicKeyAsSecret = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.HS256).keyID(real.getKeyID()).build(), claims().build());
        withPublicKeyAsSecret.sign(new MACSigner(real.toPublicKey().getEncoded()));

        for (String token : List.of(
                new PlainJWT(claims().build()).serialize(),
                withPublicKeyAsSecret.serialize(),
                FakeProvider.token(forged, claims()),
                signed(forged, header().jwk(forged.toPublicJWK())),
                signed(forged, header().jwkURL(URI.create(provider.issuer("named-by-token") + "/jwks"))),
                signed(real, header().type(new JOSEObjectType("logout+jwt"))),
                "not.a.token")) {
            device().offerJwt(token).refused(ErrorCode.PROOF_VERIFICATION_FAILED);
        }
        assertThat(provider.hits("/named-by-token/jwks")).isZero();
        device().offerJwt(signed(real, header().type(new JOSEObjectType("at+jwt"))))
                .ok();
    }

    @Test
    void withAPublicKeyAndARequiredNonceATokenServesOneDevice() {
        Device own = device("other", Key.p256());
        JsonNode begun = own.beginJwt();
        long id = System.nanoTime();
        JWTClaimsSet.Builder claims = provider.claims("pem").claim("uid", id);
        assertRefused(Answer.to(own.jwtAnswer(begun, provider.token("pem", claims))), "nonce");
        String bound =
                provider.token("pem", claims.claim("nonce", begun.get("nonce").asText()));

        assertRefused(device("other", Key.p256()).offerJwt(bound), "another sign-in");
        assertRefused(Answer.to(own.jwtAnswer(begun, provider.token(APP, claims))), "signature");

        assertThat(Answer.to(own.jwtAnswer(begun, bound))
                        .ok()
                        .at("/identity/sub")
                        .asText())
                .isEqualTo(Long.toString(id));
    }

    @Test
    void aProjectWithoutTheSettingRefusesTheMethod() {
        device("strict", Key.p256())
                .call("CommitVerifier", Map.of("identityType", "jwt", "authMode", "token"))
                .refused(ErrorCode.AUTH_METHOD_UNAVAILABLE);
    }

    private JWTClaimsSet.Builder claims() {
        return provider.claims(APP).subject(subject).jwtID(UUID.randomUUID().toString());
    }

    private String token(JWTClaimsSet.Builder claims) {
        return provider.token(APP, claims);
    }

    private static JWSHeader.Builder header() {
        return new JWSHeader.Builder(JWSAlgorithm.ES256);
    }

    private String signed(ECKey key, JWSHeader.Builder header) throws JOSEException {
        var token = new SignedJWT(header.build(), claims().build());
        token.sign(new ECDSASigner(key));
        return token.serialize();
    }

    private static Date in(int seconds) {
        return Date.from(Instant.now().plusSeconds(seconds));
    }

    /** With (r, s), the signature (r, n - s) is valid too. */
    private static String withNegatedS(String token) {
        int dot = token.lastIndexOf('.') + 1;
        String hex = HexFormat.of().formatHex(new Base64URL(token.substring(dot)).decode());
        BigInteger negated = Curve.P_256.toECParameterSpec().getOrder().subtract(new BigInteger(hex.substring(64), 16));
        return token.substring(0, dot)
                + Base64URL.encode(HexFormat.of().parseHex(hex.substring(0, 64) + "%064x".formatted(negated)));
    }

    private static void assertRefused(Answer answer, String words) {
        assertThat(answer.refused(ErrorCode.PROOF_VERIFICATION_FAILED)
                        .get("message")
                        .asText())
                .contains(words);
    }
}
