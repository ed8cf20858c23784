package io.keystead.signing.keys;

import static java.util.Objects.requireNonNullElse;

import io.keystead.evm.Bytes;
import io.keystead.evm.seeds.DerivationPath;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.serverapi.EncryptedKey;
import java.util.Base64;
import java.util.List;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;
import org.jspecify.annotations.Nullable;

/**
 * A secret that was encrypted to an import key, by HPKE (RFC 9180) with P-256 and HKDF-SHA256.
 *
 * @param path set if the secret is a seed phrase, and null if it is a private key
 */
public record ImportEnvelope(
        short aead,
        Bytes encapsulatedKey,
        Bytes ciphertext,
        Bytes info,
        Bytes associatedData,
        @Nullable DerivationPath path) {

    static final String FIELD = "wallet.ciphertext";

    private static final int POINT_LENGTH = 65;
    private static final int MAX_BASE64_LENGTH = 2048;

    public static ImportEnvelope parse(EncryptedKey key) {
        requireHpke("wallet.", key.encryptionType());
        var config = requireNonNullElse(key.hpkeConfig(), new EncryptedKey.HpkeConfig(null, null, null));
        Bytes point = base64("wallet.encapsulated_key", key.encapsulatedKey());
        if (point.length() != POINT_LENGTH || point.toArray()[0] != 4) {
            throw notAPoint();
        }
        return new ImportEnvelope(
                aead(requireNonNullElse(config.aeadAlgorithm(), "CHACHA20_POLY1305")),
                point,
                base64(FIELD, key.ciphertext()),
                base64("wallet.hpke_config.info", requireNonNullElse(config.info(), "")),
                base64("wallet.hpke_config.aad", requireNonNullElse(config.aad(), "")),
                path("wallet.", key.entropyType(), key.index()));
    }

    /** {@code prefix} goes before the name of the field in a refusal. */
    public static void requireHpke(String prefix, @Nullable String encryptionType) {
        if (encryptionType != null && !Inputs.keyword(encryptionType).equals("hpke")) {
            throw ApiException.invalid(prefix + "encryption_type", "must be HPKE");
        }
    }

    /** Null for a private key. */
    public static @Nullable DerivationPath path(String prefix, @Nullable String entropyType, @Nullable Long index) {
        return switch (entropyType == null ? "private-key" : Inputs.keyword(entropyType)) {
            case "hd" -> Inputs.parse(prefix + "index", () -> DerivationPath.ethereum(requireNonNullElse(index, 0L)));
            case "private-key" -> {
                if (index != null) {
                    throw ApiException.invalid(prefix + "index", "is only for the entropy_type hd");
                }
                yield null;
            }
            default -> throw ApiException.invalid(prefix + "entropy_type", "must be private-key or hd");
        };
    }

    static HPKE usualSuite() {
        return suite(HPKE.aead_CHACHA20_POLY1305);
    }

    /** The caller wipes the result. */
    byte[] open(List<AsymmetricCipherKeyPair> recipients) {
        for (AsymmetricCipherKeyPair recipient : recipients) {
            try {
                return suite(aead)
                        .open(
                                encapsulatedKey.toArray(),
                                recipient,
                                info.toArray(),
                                associatedData.toArray(),
                                ciphertext.toArray(),
                                null,
                                null,
                                null);
            } catch (InvalidCipherTextException notForThisKey) {
                // It may be for the key of the hour before.
            } catch (IllegalArgumentException offTheCurve) {
                throw notAPoint();
            }
        }
        throw ApiException.invalid(
                FIELD,
                "cannot be decrypted. Encrypt it to a key that /wallets/import/init gave this project within the last hour");
    }

    private static HPKE suite(short aead) {
        return new HPKE(HPKE.mode_base, HPKE.kem_P256_SHA256, HPKE.kdf_HKDF_SHA256, aead);
    }

    private static short aead(String name) {
        return switch (Inputs.keyword(name)) {
            case "chacha20_poly1305" -> HPKE.aead_CHACHA20_POLY1305;
            case "aes_gcm256" -> HPKE.aead_AES_GCM256;
            default ->
                throw ApiException.invalid(
                        "wallet.hpke_config.aead_algorithm", "must be CHACHA20_POLY1305 or AES_GCM256");
        };
    }

    private static Bytes base64(String field, @Nullable String text) {
        if (text == null) {
            throw ApiException.invalid(field, "is required");
        }
        String digits = Inputs.line(field, text.strip(), MAX_BASE64_LENGTH);
        try {
            return Bytes.of(Base64.getDecoder().decode(digits.replace('-', '+').replace('_', '/')));
        } catch (IllegalArgumentException malformed) {
            throw ApiException.invalid(field, "is not base64");
        }
    }

    private static ApiException notAPoint() {
        return ApiException.invalid("wallet.encapsulated_key", "is not an uncompressed P-256 point");
    }
}
