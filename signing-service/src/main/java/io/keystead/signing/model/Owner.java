package io.keystead.signing.model;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whose a key is. Its kind is stored with the key, and is never inferred from which ids are present. */
public sealed interface Owner {
    /** The name under which the kind of owner is stored. */
    String kind();

    record User(String projectId, UUID userId) implements Owner {
        @Override
        public String kind() {
            return "user";
        }
    }

    /** The project itself. Its wallets are under the project's policy, as its users' are. */
    record Project(String projectId) implements Owner {
        @Override
        public String kind() {
            return "project";
        }
    }

    /** The operator's account that pays for gas, or funds those that do. No project's policy judges what it signs. */
    record Relayer() implements Owner {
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

    /** For the features that only a user has, such as guardians and sessions. */
    default User asUser() {
        if (this instanceof User user) {
            return user;
        }
        throw new IllegalStateException("Expected a user, but the owner is a " + kind());
    }
}
