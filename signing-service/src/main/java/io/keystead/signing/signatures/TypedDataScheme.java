package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Project;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;

/** Signs and checks one chain family's typed data. */
public interface TypedDataScheme {
    Family family();

    /** For a check that names no network. Exactly one scheme recognises any document. */
    boolean recognises(JsonNode document);

    /** Answers the signature as the family's clients expect it in JSON. */
    Uni<Object> sign(Principal principal, String walletId, AnyNetwork network, JsonNode document, int bodyBytes);

    Uni<Boolean> isValid(Project project, SignatureCheck check, JsonNode document, int bodyBytes);
}
