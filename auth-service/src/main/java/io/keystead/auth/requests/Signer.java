package io.keystead.auth.requests;

import io.keystead.platform.config.Project;
import org.jspecify.annotations.Nullable;

/** The key that signed a request, whether or not it is signed in, with the nonce that it spent and where it called from. */
public record Signer(
        long id,
        Project project,
        String credentialId,
        long nonce,
        String clientAddress,
        @Nullable String deviceName) {}
