package io.keystead.signing.transactions;

import io.keystead.evm.Text;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.model.Principal;
import java.util.UUID;

/**
 * A caller's name for one request. A user's devices share their keys, and so do a project's server keys. Each session has its own, so that an app can
 * neither learn of nor use up another's.
 */
public record IdempotencyKey(String projectId, UUID ownerId, UUID sessionId, String text) {
    static final String FIELD = "idempotencyKey";
    static final int MAX_LENGTH = 255;

    private static final UUID NO_SESSION = new UUID(0, 0);

    static IdempotencyKey of(Principal principal, String written) {
        UUID session =
                principal.scope().isFull() ? NO_SESSION : principal.scope().sessionId();
        if (session == null) {
            throw Scope.refusal();
        }
        return new IdempotencyKey(principal.projectId(), principal.owner().id(), session, parse(FIELD, written));
    }

    /** A blank key is refused, since taking it for none would let a retry pay twice. */
    public static String parse(String field, String written) {
        String text = Inputs.line(field, Text.trim(written), MAX_LENGTH);
        if (text.isEmpty()) {
            throw ApiException.invalid(field, "is blank");
        }
        return text;
    }
}
