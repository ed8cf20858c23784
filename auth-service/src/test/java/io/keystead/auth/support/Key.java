package io.keystead.auth.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.crypto.Secp256k1;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.util.function.UnaryOperator;

/** A client's key. P-256 signs with the JDK, which is neither of the two verifiers. */
public record Key(String algorithm, String id, UnaryOperator<byte[]> signer) {
    public static Key p256() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            KeyPair pair = generator.generateKeyPair();
            Bytes encoded = Bytes.of(pair.getPublic().getEncoded());
            return new Key(
                    "ecdsa-p256-sha256",
                    encoded.slice(encoded.length() - 65, encoded.length()).toString(),
                    text -> sign(pair, text));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Key secp256k1() {
        byte[] key = Secp256k1.newPrivateKey();
        return new Key(
                "ecdsa-p256k-eip191",
                Secp256k1.address(key).toString(),
                text -> Secp256k1.sign(
                                PersonalMessage.digest(Bytes.of(text).keccak().toString()), key)
                        .toBytes()
                        .toArray());
    }

    public Key spelled(UnaryOperator<String> spelling) {
        return new Key(algorithm, spelling.apply(id), signer);
    }

    public String header(String path, String scope, long nonce, String body) {
        String text = "POST " + path + "\nnonce: " + nonce + "\nscope: " + scope + "\n\n" + body;
        return "alg=\"%s\", scope=\"%s\", cred=\"%s\", nonce=%s, sig=\"%s\""
                .formatted(algorithm, scope, id, nonce, Bytes.of(signer.apply(text.getBytes(UTF_8))));
    }

    private static byte[] sign(KeyPair pair, byte[] text) {
        try {
            Signature signature = Signature.getInstance("SHA256withECDSAinP1363Format");
            signature.initSign(pair.getPrivate());
            signature.update(text);
            return signature.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
