package io.keystead.auth.access;

import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import java.util.UUID;

/** Whom a credential is for. Unlike a {@code Caller}, it has proved nothing. */
record Grantee(String projectId, UUID userId, String credentialId, Scope scope) {
    static Grantee of(Caller caller) {
        return new Grantee(caller.projectId(), caller.userId(), caller.credentialId(), caller.scope());
    }
}
