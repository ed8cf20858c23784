package io.keystead.acceptance.passkeys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.UUID;
import java.util.function.Consumer;

/** A browser and an authenticator that holds one ES256 passkey, written from the specification and with no library. */
public final class Authenticator {
    private static final int PRESENT = 0x01;
    private static final int VERIFIED = 0x04;
    private static final int ATTESTED = 0x40;

    private final byte[] id = UUID.randomUUID().toString().getBytes(UTF_8);
    private final KeyPair key = newKey();
    private final String origin;
    private String userHandle = "";
    private int counter;

    Authenticator(String origin) {
        this.origin = origin;
    }

    /** What goes into one answer. A test may change any of it. */
    final class Parts {
        String origin = Authenticator.this.origin;
        String rpId = "localhost";
        boolean verified = true;
        boolean framed;
        int counter = ++Authenticator.this.counter;
        String userHandle = Authenticator.this.userHandle;
        KeyPair key = Authenticator.this.key;
    }

    ObjectNode create(JsonNode options, Consumer<Parts> change) {
        userHandle = options.at("/user/id").asText();
        var parts = new Parts();
        change.accept(parts);
        byte[] encoded = key.getPublic().getEncoded();
        byte[] point = Arrays.copyOfRange(encoded, encoded.length - 64, encoded.length);
        byte[] data = join(
                authenticatorData(parts, ATTESTED),
                new byte[16],
                new byte[] {0, (byte) id.length},
                id,
                // {kty: EC2, alg: ES256, crv: P-256, x, y}
                hex("a5010203262001215820"),
                Arrays.copyOf(point, 32),
                hex("225820"),
                Arrays.copyOfRange(point, 32, 64));
        // {fmt: "none", attStmt: {}, authData}
        byte[] attestation = join(
                hex("a363666d74646e6f6e656761747453746d74a068617574684461746158"),
                new byte[] {(byte) data.length},
                data);
        ObjectNode credential = credential(clientData("webauthn.create", options, parts));
        credential.withObject("/response").put("attestationObject", base64Url(attestation));
        return credential;
    }

    ObjectNode sign(JsonNode options) {
        return sign(options, parts -> {});
    }

    ObjectNode sign(JsonNode options, Consumer<Parts> change) {
        var parts = new Parts();
        change.accept(parts);
        byte[] clientData = clientData("webauthn.get", options, parts);
        byte[] data = authenticatorData(parts, 0);
        ObjectNode credential = credential(clientData);
        try {
            Signature signer = Signature.getInstance("SHA256withECDSA");
            signer.initSign(parts.key.getPrivate());
            signer.update(join(data, sha256(clientData)));
            credential
                    .withObject("/response")
                    .put("authenticatorData", base64Url(data))
                    .put("signature", base64Url(signer.sign()))
                    .put("userHandle", parts.userHandle);
            return credential;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static KeyPair newKey() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(256);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static String base64Url(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private ObjectNode credential(byte[] clientData) {
        ObjectNode credential = JsonNodeFactory.instance
                .objectNode()
                .put("id", base64Url(id))
                .put("rawId", base64Url(id))
                .put("type", "public-key");
        credential.putObject("clientExtensionResults");
        credential.putObject("response").put("clientDataJSON", base64Url(clientData));
        return credential;
    }

    private static byte[] clientData(String type, JsonNode options, Parts parts) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", type)
                .put("challenge", options.get("challenge").asText())
                .put("origin", parts.origin)
                .put("crossOrigin", parts.framed)
                .toString()
                .getBytes(UTF_8);
    }

    private static byte[] authenticatorData(Parts parts, int flags) {
        return ByteBuffer.allocate(37)
                .put(sha256(parts.rpId.getBytes(UTF_8)))
                .put((byte) (flags | PRESENT | (parts.verified ? VERIFIED : 0)))
                .putInt(parts.counter)
                .array();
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
        var all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
