package io.keystead.auth.access;

import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import java.util.UUID;

/** Whom a credential is for. Unlike a {@code Caller}, it has proved nothing. */
record Holder(String projectId, UUID userId, String credentialId, Scope scope) {
    static Holder of(Caller caller) {
        return new Holder(caller.projectId(), caller.userId(), caller.credentialId(), caller.scope());
    }
}
