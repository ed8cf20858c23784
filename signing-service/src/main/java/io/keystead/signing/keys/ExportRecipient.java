package io.keystead.signing.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.AccessesPartialKey;
import com.google.crypto.tink.HybridEncrypt;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.hybrid.HpkeParameters;
import com.google.crypto.tink.hybrid.HpkePublicKey;
import com.google.crypto.tink.hybrid.HybridConfig;
import io.keystead.evm.Bytes;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import java.security.GeneralSecurityException;

/** A P-256 public key that an exported key is encrypted to, by HPKE (RFC 9180) with HKDF-SHA256 and AES-256-GCM. */
public final class ExportRecipient {
    private static final byte[] INFO = "keystead-export-1".getBytes(UTF_8);
    private static final int POINT_LENGTH = 65;

    private final Bytes publicKey;
    private final HybridEncrypt cipher;

    public record Envelope(Bytes encapsulatedKey, Bytes ciphertext) {}

    @AccessesPartialKey
    private ExportRecipient(Bytes publicKey) throws GeneralSecurityException {
        HybridConfig.register();
        HpkeParameters suite = HpkeParameters.builder()
                .setKemId(HpkeParameters.KemId.DHKEM_P256_HKDF_SHA256)
                .setKdfId(HpkeParameters.KdfId.HKDF_SHA256)
                .setAeadId(HpkeParameters.AeadId.AES_256_GCM)
                .setVariant(HpkeParameters.Variant.NO_PREFIX)
                .build();
        var key = HpkePublicKey.create(suite, com.google.crypto.tink.util.Bytes.copyFrom(publicKey.toArray()), null);
        this.publicKey = publicKey;
        this.cipher = KeysetHandle.newBuilder()
                .addEntry(KeysetHandle.importKey(key).withRandomId().makePrimary())
                .build()
                .getPrimitive(RegistryConfiguration.get(), HybridEncrypt.class);
    }

    public static ExportRecipient parse(String field, String hex) {
        try {
            return new ExportRecipient(Inputs.parse(field, () -> Bytes.parse(hex)));
        } catch (GeneralSecurityException notAPoint) {
            throw ApiException.invalid(field, "is not a P-256 public key (0x04, x and y)");
        }
    }

    public Bytes publicKey() {
        return publicKey;
    }

    Envelope seal(byte[] privateKey) throws GeneralSecurityException {
        Bytes sealed = Bytes.of(cipher.encrypt(privateKey, INFO));
        return new Envelope(sealed.slice(0, POINT_LENGTH), sealed.slice(POINT_LENGTH, sealed.length()));
    }
}
