package io.keystead.client.protection;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.client.errors.OmsResponseException;
import java.util.HexFormat;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;

/** The key pair that a wallet's key is exported to. An approval covers one, so keep it until the export succeeds. */
public final class ExportKey {
    private static final byte[] INFO = "keystead-export-1".getBytes(UTF_8);
    private static final HexFormat HEX = HexFormat.of();

    private final AsymmetricCipherKeyPair pair = suite().generatePrivateKey();

    /** As the approval page shows it. */
    public String publicKey() {
        return "0x" + HEX.formatHex(suite().serializePublicKey(pair.getPublic()));
    }

    String open(String encapsulatedKey, String ciphertext) {
        try {
            return "0x"
                    + HEX.formatHex(suite().setupBaseR(bytes(encapsulatedKey), pair, INFO)
                            .open(new byte[0], bytes(ciphertext)));
        } catch (InvalidCipherTextException | IllegalArgumentException e) {
            throw new OmsResponseException("ExportWallet gave something that this key cannot open", e);
        }
    }

    private static byte[] bytes(String hex) {
        return HEX.parseHex(hex.replaceFirst("^0x", ""));
    }

    private static HPKE suite() {
        return new HPKE(HPKE.mode_base, HPKE.kem_P256_SHA256, HPKE.kdf_HKDF_SHA256, HPKE.aead_AES_GCM256);
    }
}
