package io.keystead.signing.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whose a key is. Its kind is stored with the key, and is never inferred from which ids are present. */
public sealed interface Owner {
    /** The name under which the kind of owner is stored. */
    String kind();

    /** A relayer has none. */
    String projectId();

    /** The id under which the owner's transactions, approvals and revocations are stored. A relayer has none. */
    UUID id();

    record User(String projectId, UUID userId) implements Owner {
        @Override
        public UUID id() {
            return userId;
        }

        @Override
        public String kind() {
            return "user";
        }
    }

    /** The project itself. Its wallets are under the project's policy, as its users' are. */
    record Project(String projectId) implements Owner {
        /** Part of the stored format. It is of UUID version 3, so it is never a user's, which is of version 4. */
        @Override
        public UUID id() {
            return UUID.nameUUIDFromBytes(("keystead-project|" + projectId).getBytes(UTF_8));
        }

        @Override
        public String kind() {
            return "project";
        }
    }

    /** The operator's account that pays for gas, or funds those that do. No project's policy judges what it signs. */
    record Relayer() implements Owner {
        @Override
        public String projectId() {
            throw new IllegalStateException("A relayer has no project");
        }

        @Override
        public UUID id() {
            throw new IllegalStateException("A relayer has no owner's id");
        }

        @Override
        public String kind() {
            return "relayer";
        }
    }

    /** Fails if an id that the kind needs is missing, so a damaged row cannot turn into another kind of owner. */
    static Owner stored(String kind, @Nullable String projectId, @Nullable UUID userId) {
        return switch (kind) {
            case "user" -> new User(requireNonNull(projectId), requireNonNull(userId));
            case "project" -> new Project(requireNonNull(projectId));
            case "relayer" -> new Relayer();
            default -> throw new IllegalArgumentException("Unknown kind of owner: " + kind);
        };
    }

    /** The field {@code owner} of an event, which is absent unless the project itself owns the wallet. */
    default @Nullable String kindInEvents() {
        return this instanceof Project ? kind() : null;
    }

    /** What messages call those who approve for this owner. */
    default String approversInWords() {
        return this instanceof Project ? "approvers" : "guardians";
    }

    /** For the features that only a user has, such as passkeys. */
    default User asUser() {
        if (this instanceof User user) {
            return user;
        }
        throw new IllegalStateException("Expected a user, but the owner is a " + kind());
    }
}
