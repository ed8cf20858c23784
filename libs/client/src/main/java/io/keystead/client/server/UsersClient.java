package io.keystead.client.server;

import java.util.List;
import java.util.Map;

/** The project's users. A user who is not found is an {@code OmsRequestException} with the status 404. */
public final class UsersClient {
    private final ServerApi api;

    UsersClient(ServerApi api) {
        this.api = api;
    }

    private record Wanted(String chainType) {}

    private record Create(List<User.Account> linkedAccounts, List<Wanted> wallets, Map<String, ?> customMetadata) {}

    /**
     * Creates a user before their first sign-in. Repeating it answers the same user.
     *
     * @param chainTypes {@code ethereum} or {@code starknet} for each wallet to make
     */
    public User create(List<User.Account> accounts, List<String> chainTypes, Map<String, ?> metadata) {
        return api.post(Route.of("users"), new Create(accounts, wanted(chainTypes), metadata), User.class);
    }

    public User get(String id) {
        return api.get(Route.of("users", id), User.class);
    }

    /** Oldest first. */
    public Listing<User> list() {
        return api.list(Route.of("users"), User.class);
    }

    public User withEmail(String address) {
        return api.post(Route.of("users", "email", "address"), Map.of("address", address), User.class);
    }

    public User withCustomId(String customUserId) {
        return api.post(Route.of("users", "custom_auth", "id"), Map.of("custom_user_id", customUserId), User.class);
    }

    public User withWallet(String address) {
        return api.post(Route.of("users", "wallet", "address"), Map.of("address", address), User.class);
    }

    /** Makes those of the wallets that the user lacks. */
    public User createMissingWallets(String id, List<String> chainTypes) {
        return api.post(Route.of("users", id, "wallets"), Map.of("wallets", wanted(chainTypes)), User.class);
    }

    /** Replaces all of it. */
    public User setMetadata(String id, Map<String, ?> metadata) {
        return api.post(Route.of("users", id, "custom_metadata"), Map.of("custom_metadata", metadata), User.class);
    }

    /** Frees a reserved account of a user who signs in another way. {@code handle} is its address, id or subject. */
    public User unlinkReserved(String id, String type, String handle) {
        return api.post(
                Route.of("users", id, "accounts", "unlink"), Map.of("type", type, "handle", handle), User.class);
    }

    private static List<Wanted> wanted(List<String> chainTypes) {
        return chainTypes.stream().map(Wanted::new).toList();
    }
}
