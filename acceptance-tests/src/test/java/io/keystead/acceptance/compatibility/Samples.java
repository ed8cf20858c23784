package io.keystead.acceptance.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Bytes;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;

/** What is asked for before an upgrade, and must be asked for in the same words after it. */
final class Samples {
    static final String CONTACT = "0x1111111111111111111111111111111111111111";
    static final String NEW_CONTACT = "0x2222222222222222222222222222222222222222";
    static final String LISTED_DAPP = "0x3333333333333333333333333333333333333333";
    static final String PENDING_DAPP = "0x4444444444444444444444444444444444444444";
    static final String PARTNER_DAPP = "0x5555555555555555555555555555555555555555";
    static final List<String> GUARDIANS =
            List.of("first-guardian@example.com", "second-guardian@example.com", "third-guardian@example.com");
    static final BigInteger SESSION_LIMIT = Faucet.tokens("10");

    /** No list allows its domain, so under {@code enforce} it needs approval. */
    static final Map<String, ?> TYPED_DATA = Map.of(
            "domain", Map.of("name", "Notes", "chainId", 31_337),
            "types", Map.of("Note", List.of(field("text", "string"))),
            "primaryType", "Note",
            "message", Map.of("text", "Grüße"));

    static final Map<String, ?> STARKNET_TYPED_DATA = Map.of(
            "domain", Map.of("name", "Notes", "version", "1", "chainId", "SN_MAIN", "revision", "1"),
            "types",
                    Map.of(
                            "Note", List.of(field("text", "string")),
                            "StarknetDomain",
                                    Stream.of("name", "version", "chainId", "revision")
                                            .map(name -> field(name, "shortstring"))
                                            .toList()),
            "primaryType", "Note",
            "message", Map.of("text", "hello"));

    private static final HPKE EXPORTS =
            new HPKE(HPKE.mode_base, HPKE.kem_P256_SHA256, HPKE.kdf_HKDF_SHA256, HPKE.aead_AES_GCM256);
    private static final AsymmetricCipherKeyPair EXPORT_KEY =
            EXPORTS.deriveKeyPair("The recipient of the recorded export".getBytes(UTF_8));

    private Samples() {}

    static String exportRecipient() {
        return Bytes.of(EXPORTS.serializePublicKey(EXPORT_KEY.getPublic())).toString();
    }

    /** The private key in a reply of {@code ExportWallet}. */
    static byte[] openExport(JsonNode reply) throws InvalidCipherTextException {
        return EXPORTS.setupBaseR(bytes(reply.get("encapsulatedKey")), EXPORT_KEY, "keystead-export-1".getBytes(UTF_8))
                .open(new byte[0], bytes(reply.get("ciphertext")));
    }

    private static byte[] bytes(JsonNode hex) {
        return Bytes.parse(hex.asText()).toArray();
    }

    private static Map<String, String> field(String name, String type) {
        return Map.of("name", name, "type", type);
    }
}
