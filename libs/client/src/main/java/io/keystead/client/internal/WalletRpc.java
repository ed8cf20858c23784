package io.keystead.client.internal;

import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.credentials.RequestSignature;
import java.util.Map;

/** Calls of the wallet protocol, signed or public. */
public record WalletRpc(Transport transport, CredentialSigner signer, String projectId) {
    public <T> T signed(String method, Object request, Class<T> replyType) {
        String path = "/rpc/Wallet/" + method;
        byte[] body = Json.write(request);
        String signature = RequestSignature.of(signer, projectId, path, body);
        return transport.post(path, body, Map.of(RequestSignature.HEADER, signature), replyType);
    }

    public <T> T unsigned(String method, Object request, Class<T> replyType) {
        return transport.post("/rpc/WalletPublic/" + method, Json.write(request), Map.of(), replyType);
    }
}
