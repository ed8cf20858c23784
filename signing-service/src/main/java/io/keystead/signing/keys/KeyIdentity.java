package io.keystead.signing.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.config.Family;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whose key this is. All of it is the sealed key's associated data, so a key opens under no other identity.
 *
 * @param projectId null for a relayer's key
 * @param userId null for a relayer's key
 */
public record KeyIdentity(
        UUID id, @Nullable String projectId, @Nullable UUID userId, String type, String address) {
    public static KeyIdentity of(UUID id, @Nullable String projectId, @Nullable UUID userId, String address) {
        return new KeyIdentity(id, projectId, userId, Family.ofStored(address).wireName(), address);
    }

    public boolean livesOn(Family family) {
        return type.equals(family.wireName());
    }

    public boolean ownedByUser() {
        return userId != null;
    }

    /** Part of the stored format. No field can hold the separator. */
    byte[] associatedData() {
        return String.join(
                        "|",
                        "keystead-key-1",
                        id.toString(),
                        Objects.toString(projectId, ""),
                        Objects.toString(userId, ""),
                        type,
                        address)
                .getBytes(UTF_8);
    }
}
