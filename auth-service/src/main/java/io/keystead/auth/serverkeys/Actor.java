package io.keystead.auth.serverkeys;

import io.keystead.platform.internal.ServerCaller;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who manages a project's server keys.
 *
 * @param keyId the calling key, or null for the operator
 */
public record Actor(String projectId, @Nullable UUID keyId) {
    public static Actor operator(String projectId) {
        return new Actor(projectId, null);
    }

    public static Actor of(ServerCaller caller) {
        return new Actor(caller.projectId(), caller.keyId());
    }

    String name() {
        return keyId == null ? "operator" : keyId.toString();
    }
}
