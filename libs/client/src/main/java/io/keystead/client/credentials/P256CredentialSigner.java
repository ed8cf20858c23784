package io.keystead.client.credentials;

import java.util.HexFormat;
import org.bouncycastle.jcajce.provider.digest.SHA256;

/** The default signer: a P-256 key that lives in memory and is new at each sign-in. */
public final class P256CredentialSigner implements CredentialSigner {
    private final ClockNonces nonces = new ClockNonces();
    private volatile EcdsaKey key = EcdsaKey.random(EcdsaKey.P256);

    @Override
    public String signingAlgorithm() {
        return "ecdsa-p256-sha256";
    }

    @Override
    public String credentialId() {
        return "0x" + HexFormat.of().formatHex(key.publicKey());
    }

    @Override
    public long nextNonce() {
        return nonces.next();
    }

    @Override
    public String sign(byte[] preimage) {
        return "0x" + key.sign(new SHA256.Digest().digest(preimage)).hex();
    }

    @Override
    public void clear() {
        key = EcdsaKey.random(EcdsaKey.P256);
    }
}
