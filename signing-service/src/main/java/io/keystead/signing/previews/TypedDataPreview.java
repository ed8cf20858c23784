package io.keystead.signing.previews;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.sessions.SessionPreview;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a signature would cover.
 *
 * @param signed the values as the document has them
 * @param domain the same values, for people to read, as is {@code message}
 * @param session the session that it would start, if any
 */
public record TypedDataPreview(
        Signed signed,
        List<SignedField> domain,
        List<SignedField> message,
        @Nullable SessionPreview session) {
    public record Signed(String primaryType, JsonNode domain, JsonNode message) {}

    /** Gives each amount its token's name. */
    public Uni<TypedDataPreview> withTokens(Previewer chain, AnyNetwork network) {
        return ShownTokens.read(chain, network, message.stream().flatMap(SignedField::tokens))
                .map(tokens -> new TypedDataPreview(
                        signed,
                        domain,
                        message.stream().map(field -> field.naming(tokens)).toList(),
                        session));
    }
}
