package io.keystead.auth.serverkeys;

import io.keystead.platform.internal.ServerCaller;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who manages a project's server keys.
 *
 * @param keyId the calling key, or null for the operator and for staff
 * @param staffId the member of staff, who may only list and revoke keys
 */
public record Actor(
        String projectId, @Nullable UUID keyId, @Nullable UUID staffId) {
    public static Actor operator(String projectId) {
        return new Actor(projectId, null, null);
    }

    public static Actor of(ServerCaller caller) {
        return caller.staff()
                ? new Actor(caller.projectId(), null, caller.keyId())
                : new Actor(caller.projectId(), caller.keyId(), null);
    }

    String name() {
        if (staffId != null) {
            return staffId.toString();
        }
        return keyId == null ? "operator" : keyId.toString();
    }
}
