package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.util.function.Supplier;

/** Reads what a request wants signed or checked, and keeps large inputs off the event loop. */
final class SignedContent {
    static final int MAX_MESSAGE_LENGTH = 64 * 1024;

    private static final int INLINE_BODY_BYTES = 8 * 1024;

    private SignedContent() {}

    static String message(String text) {
        if (text.length() > MAX_MESSAGE_LENGTH) {
            throw ApiException.invalid("message", "is longer than " + MAX_MESSAGE_LENGTH + " characters");
        }
        return Inputs.unicode("message", text);
    }

    static Uni<TypedData> typedData(JsonNode document, RoutingContext context) {
        Supplier<TypedData> parser = () -> Inputs.parse("typedData", () -> TypedData.parse(document));
        return context.body().length() > INLINE_BODY_BYTES
                ? Contexts.offload(parser)
                : Uni.createFrom().item(parser);
    }
}
