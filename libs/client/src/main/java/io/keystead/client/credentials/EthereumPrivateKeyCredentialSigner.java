package io.keystead.client.credentials;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.client.errors.OmsValidationException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import org.bouncycastle.jcajce.provider.digest.Keccak;

/** A secp256k1 key that the caller keeps, and that stays the same across sign-ins. */
public final class EthereumPrivateKeyCredentialSigner implements CredentialSigner {
    private static final HexFormat HEX = HexFormat.of();

    private final ClockNonces nonces = new ClockNonces();
    private final EcdsaKey key;
    private final String address;

    public EthereumPrivateKeyCredentialSigner(byte[] privateKey) {
        var secret = new BigInteger(1, privateKey);
        if (privateKey.length != 32 || secret.signum() == 0 || secret.compareTo(EcdsaKey.SECP256K1.getN()) >= 0) {
            throw new OmsValidationException(
                    "privateKey must be 32 bytes, above zero and below the order of secp256k1");
        }
        key = new EcdsaKey(EcdsaKey.SECP256K1, secret);
        byte[] hash = keccak(Arrays.copyOfRange(key.publicKey(), 1, 65));
        address = checksummed(HEX.formatHex(hash, 12, 32));
    }

    @Override
    public String signingAlgorithm() {
        return "ecdsa-p256k-eip191";
    }

    @Override
    public String credentialId() {
        return address;
    }

    @Override
    public long nextNonce() {
        return nonces.next();
    }

    /** The personal message is the hash's 66 characters of hex, not its 32 bytes. */
    @Override
    public String sign(byte[] preimage) {
        String message = "0x" + HEX.formatHex(keccak(preimage));
        byte[] digest = keccak(("\u0019Ethereum Signed Message:\n" + message.length() + message).getBytes(UTF_8));
        EcdsaKey.Signature signature = key.sign(digest);
        return "0x" + signature.hex() + (key.hasOddY(digest, signature) ? "1c" : "1b");
    }

    // EIP-55
    private static String checksummed(String lowerHex) {
        String hash = HEX.formatHex(keccak(lowerHex.getBytes(UTF_8)));
        var address = new StringBuilder("0x");
        for (int i = 0; i < lowerHex.length(); i++) {
            address.append(hash.charAt(i) >= '8' ? Character.toUpperCase(lowerHex.charAt(i)) : lowerHex.charAt(i));
        }
        return address.toString();
    }

    private static byte[] keccak(byte[] bytes) {
        return new Keccak.Digest256().digest(bytes);
    }
}
