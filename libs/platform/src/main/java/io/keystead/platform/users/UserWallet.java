package io.keystead.platform.users;

import io.keystead.platform.config.Family;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * A user's wallet, as signing-service tells auth-service of it for the server API.
 *
 * @param type its chain family
 */
public record UserWallet(UUID id, UUID userId, String type, String address, Instant createdAt, boolean imported) {
    /** The most that are listed for one user. */
    public static final int MAX_LISTED = 100;

    /** Asks for the wallets of these users. */
    public record OfUsers(String projectId, List<UUID> userIds) {}

    /** Asks for the users' wallet at an address, which is in lower case. */
    public record AtAddress(String projectId, String address) {}

    /** Asks that the user have at least as many wallets of each family as are listed. */
    public record Wanted(String projectId, UUID userId, List<Family> families) {}

    /** The answer to each of these, oldest first. */
    public record Found(List<UserWallet> wallets) {}
}
