package io.keystead.auth.signin;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.access.CredentialInfo;
import io.keystead.auth.users.Identity;
import io.keystead.platform.json.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The second step of a sign-in. */
public interface CompleteAuth {
    /** {@code lifetime} is in seconds. */
    record Request(
            String identityType,
            String authMode,
            String verifier,
            String answer,
            @Nullable Long lifetime) {
        @Override
        public String toString() {
            return "CompleteAuth.Request[answer withheld]";
        }
    }

    record Response(
            Identity identity,
            List<JsonNode> wallets,
            @Nullable Page page,
            @Nullable String email,
            boolean emailVerified,
            CredentialInfo credential) {}
}
