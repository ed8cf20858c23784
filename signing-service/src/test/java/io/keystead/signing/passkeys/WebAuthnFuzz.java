package io.keystead.signing.passkeys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Bytes;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.SettingsFile;
import io.keystead.platform.config.YamlFile;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class WebAuthnFuzz {
    private static final String CHALLENGE = "Y2hhbGxlbmdlLWNoYWxsZW5nZQ";
    private static final WebAuthn WEB_AUTHN = new WebAuthn(new Settings(YamlFile.parse(
            "{publicUrl: 'https://a.example', projects: [{id: a, accessKey: a-public-key}]}", SettingsFile.class)));
    private static final byte[] SITE = sha256("a.example".getBytes(UTF_8));
    private static final byte[] SIGNED_DATA = join(SITE, hex("0500000007"));
    private static final byte[] SIGNED_CLIENT_DATA = clientData("webauthn.get");
    private static final byte[] ATTESTATION;
    private static final byte[] SIGNATURE;
    private static final String STORED;

    static {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(256);
            KeyPair key = generator.generateKeyPair();
            byte[] der = key.getPublic().getEncoded();
            // {fmt: "none", attStmt: {}, authData}, whose key is {kty: EC2, alg: ES256, crv: P-256, x, y}
            ATTESTATION = join(
                    hex("a363666d74646e6f6e656761747453746d74a06861757468446174615885"),
                    SITE,
                    hex("4500000000" + "00".repeat(16) + "000101" + "a5010203262001215820"),
                    Arrays.copyOfRange(der, der.length - 64, der.length - 32),
                    hex("225820"),
                    Arrays.copyOfRange(der, der.length - 32, der.length));
            Signature signer = Signature.getInstance("SHA256withECDSA");
            signer.initSign(key.getPrivate());
            signer.update(join(SIGNED_DATA, sha256(SIGNED_CLIENT_DATA)));
            SIGNATURE = signer.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
        STORED = register(ATTESTATION).orElseThrow().data();
    }

    @Test
    void onlyWhatThePasskeySignedIsAcceptedAndANewOneIsThisSites() throws IOException {
        assertThat(verify(SIGNED_DATA, SIGNED_CLIENT_DATA)).isTrue();
        Jazzer.fuzzBytes(getClass(), Stream.of(ATTESTATION, SIGNED_DATA, SIGNED_CLIENT_DATA));
    }

    /** The input is tried as a new passkey's attestation, and as each of the two parts that an answer signs. */
    public static void fuzzerTestOneInput(byte[] input) {
        register(input).ifPresent(made -> {
            assertThat(input).containsSequence(SITE);
            assertThat(Base64.getUrlDecoder().decode(made.id())).hasSizeBetween(1, 1023);
        });
        assertThat(verify(input, SIGNED_CLIENT_DATA)).isEqualTo(Arrays.equals(input, SIGNED_DATA));
        assertThat(verify(SIGNED_DATA, input)).isEqualTo(Arrays.equals(input, SIGNED_CLIENT_DATA));
    }

    private static Optional<WebAuthn.NewCredential> register(byte[] attestation) {
        Map<String, byte[]> response =
                Map.of("attestationObject", attestation, "clientDataJSON", clientData("webauthn.create"));
        try {
            return Optional.of(
                    WEB_AUTHN.register(answer(response), CHALLENGE).await().indefinitely());
        } catch (ApiException refused) {
            return Optional.empty();
        }
    }

    private static boolean verify(byte[] data, byte[] clientData) {
        Map<String, byte[]> response =
                Map.of("authenticatorData", data, "clientDataJSON", clientData, "signature", SIGNATURE);
        try {
            return WEB_AUTHN
                            .verify(answer(response), CHALLENGE, STORED, 0, null)
                            .await()
                            .indefinitely()
                    >= 0;
        } catch (ApiException refused) {
            return false;
        }
    }

    private static WebAuthn.Answer answer(Map<String, byte[]> response) {
        ObjectNode credential = Json.MAPPER
                .createObjectNode()
                .put("id", "AQ")
                .put("rawId", "AQ")
                .put("type", "public-key");
        credential.putObject("clientExtensionResults");
        ObjectNode fields = credential.putObject("response");
        response.forEach((name, bytes) -> fields.put(name, WebAuthn.base64Url(bytes)));
        return WebAuthn.Answer.of("credential", credential);
    }

    private static byte[] clientData(String type) {
        return "{\"type\":\"%s\",\"challenge\":\"%s\",\"origin\":\"https://a.example\",\"crossOrigin\":false}"
                .formatted(type, CHALLENGE)
                .getBytes(UTF_8);
    }

    private static byte[] sha256(byte[] input) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(input);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }

    private static byte[] join(byte[]... parts) {
        return Bytes.concat(parts).toArray();
    }
}
