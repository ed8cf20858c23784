package io.keystead.client.credentials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** The header that signs a wallet call. */
public final class RequestSignature {
    public static final String HEADER = "OMS-Wallet-Signature";

    private RequestSignature() {}

    /** The header's value, with a new nonce. {@code body} must be sent byte for byte. */
    public static String of(CredentialSigner signer, String projectId, String path, byte[] body) {
        long nonce = signer.nextNonce();
        byte[] head = ("POST " + path + "\nnonce: " + nonce + "\nscope: " + projectId + "\n\n").getBytes(UTF_8);
        byte[] preimage = ByteBuffer.allocate(head.length + body.length)
                .put(head)
                .put(body)
                .array();
        return "alg=\"%s\", scope=\"%s\", cred=\"%s\", nonce=%s, sig=\"%s\""
                .formatted(signer.signingAlgorithm(), projectId, signer.credentialId(), nonce, signer.sign(preimage));
    }
}
