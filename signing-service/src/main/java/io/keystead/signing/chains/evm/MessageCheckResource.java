package io.keystead.signing.chains.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.signatures.Messages;
import io.keystead.signing.signatures.SignatureCheck;
import io.keystead.signing.signatures.SignatureCheckResource;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** Checks any account's signature of a personal message. No key is used. */
@Path("/internal/WalletPublic")
public class MessageCheckResource {
    private final InternalAuth auth;
    private final EvmSignatures signatures;

    MessageCheckResource(InternalAuth auth, EvmSignatures signatures) {
        this.auth = auth;
        this.signatures = signatures;
    }

    public record MessageCheck(
            @Nullable String network,
            @Nullable String walletAddress,
            @Nullable String walletId,
            String message,
            @Nullable String encoding,
            JsonNode signature) {}

    @POST
    @Path("IsValidMessageSignature")
    public Uni<SignatureCheckResource.CheckResponse> check(MessageCheck request, RoutingContext context) {
        Bytes message = Messages.read(request.message(), request.encoding());
        var check =
                SignatureCheck.of(request.network(), request.walletAddress(), request.walletId(), request.signature());
        return signatures
                .isValidForMessage(auth.project(context), check, message)
                .map(SignatureCheckResource.CheckResponse::new);
    }
}
