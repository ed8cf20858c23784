package io.keystead.acceptance.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.util.Base64;
import java.util.Optional;

/** An app's own server, which checks ID tokens by discovery. It uses only the JDK, and the issuer uses Nimbus. */
public record AppBackend(String issuer) {
    private static final Base64.Decoder BASE64 = Base64.getUrlDecoder();

    /** The token's claims, if a published key signed it. */
    public Optional<JsonNode> verify(String token) throws IOException, GeneralSecurityException {
        JsonNode discovery =
                Request.get("/.well-known/openid-configuration").sendTo(issuer).ok();
        assertThat(discovery.path("issuer").asText()).isEqualTo(issuer);
        assertThat(discovery.path("jwks_uri").asText()).startsWith(issuer + "/");
        JsonNode keys =
                Request.get("").sendTo(discovery.path("jwks_uri").asText()).ok().path("keys");
        assertThat(keys.findValues("d"))
                .as("private parts among the published keys")
                .isEmpty();

        String[] parts = token.split("\\.", -1);
        JsonNode header = Request.JSON.readTree(BASE64.decode(parts[0]));
        assertThat(header.path("alg").asText()).isEqualTo("ES256");
        JsonNode key = keys.valueStream()
                .filter(jwk -> jwk.path("kid").equals(header.get("kid")))
                .findFirst()
                .orElseThrow();
        Signature verifier = Signature.getInstance("SHA256withECDSAinP1363Format");
        verifier.initVerify(publicKey(key));
        verifier.update((parts[0] + "." + parts[1]).getBytes(UTF_8));
        return verifier.verify(BASE64.decode(parts[2]))
                ? Optional.of(Request.JSON.readTree(BASE64.decode(parts[1])))
                : Optional.empty();
    }

    private static PublicKey publicKey(JsonNode jwk) throws GeneralSecurityException {
        AlgorithmParameters curve = AlgorithmParameters.getInstance("EC");
        curve.init(new ECGenParameterSpec("secp256r1"));
        var point = new ECPoint(
                new BigInteger(1, BASE64.decode(jwk.path("x").asText())),
                new BigInteger(1, BASE64.decode(jwk.path("y").asText())));
        return KeyFactory.getInstance("EC")
                .generatePublic(new ECPublicKeySpec(point, curve.getParameterSpec(ECParameterSpec.class)));
    }
}
