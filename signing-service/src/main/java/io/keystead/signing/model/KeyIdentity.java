package io.keystead.signing.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.Family;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a key is and whose. All of it is the sealed key's associated data, so a key opens under no other identity. */
public record KeyIdentity(UUID id, Owner owner, Family family, String address) {
    public boolean isRelayer() {
        return owner instanceof Owner.Relayer;
    }

    /** Null for a relayer's key. */
    public @Nullable String projectId() {
        return isRelayer() ? null : owner.projectId();
    }

    /** Null unless a user owns the key. */
    public @Nullable UUID userId() {
        return owner instanceof Owner.User user ? user.userId() : null;
    }

    public boolean hasAddress(AccountAddress other) {
        return other.lowerHex().equalsIgnoreCase(address);
    }

    /** Part of the stored format. No field can hold the separator, and each kind of owner fills different fields. */
    public byte[] associatedData() {
        return String.join(
                        "|",
                        "keystead-key-1",
                        id.toString(),
                        Objects.toString(projectId(), ""),
                        Objects.toString(userId(), ""),
                        family.wireName(),
                        address)
                .getBytes(UTF_8);
    }
}
