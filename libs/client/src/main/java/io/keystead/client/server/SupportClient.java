package io.keystead.client.server;

import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Support jobs for the project's users. {@link PaymentsClient} cancels and speeds up their payments. */
public final class SupportClient {
    private final ServerApi api;

    SupportClient(ServerApi api) {
        this.api = api;
    }

    /** Balances above zero. They are not {@code complete} if a network could not be read. */
    public record Balances(List<Balance> data, boolean complete) {}

    public record Balance(
            String walletId,
            String caip2,
            String token,
            BigInteger amount,
            @Nullable String symbol,
            @Nullable Integer decimals) {}

    /** A key that acts for a user. Its kind is "device" or "session". */
    public record Device(
            String id,
            String kind,
            @Nullable String name,
            @Nullable String walletId,
            Instant signedInAt,
            Instant lastUsedAt,
            Instant expiresAt) {}

    /** An entry of the audit record. */
    public record Action(
            String id,
            String action,
            String actor,
            @Nullable String userId,
            @Nullable String subjectId,
            @Nullable String reason,
            Instant createdAt) {}

    private record Freeze(String reason) {}

    private record NewEmail(String email) {}

    private record Erase(boolean abandonFunds) {}

    public UserStatus status(String userId) {
        return api.get(Route.of("users", userId, "status"), UserStatus.class);
    }

    public Balances balances(String userId) {
        return api.get(Route.of("users", userId, "balances"), Balances.class);
    }

    public Listing<Device> devices(String userId) {
        return api.list(Route.of("users", userId, "devices"), Device.class);
    }

    public Listing<Approval> approvals(String userId) {
        return api.list(Route.of("users", userId, "approvals"), Approval.class);
    }

    /** Newest first. It outlasts the user's erasure. */
    public Listing<Action> actions(String userId) {
        return api.list(Route.of("support_actions").with("user_id", userId), Action.class);
    }

    public UserStatus freeze(String userId, String reason) {
        return api.post(Route.of("users", userId, "freeze"), new Freeze(reason), UserStatus.class);
    }

    public UserStatus unfreeze(String userId) {
        return api.post(Route.of("users", userId, "unfreeze"), Map.of(), UserStatus.class);
    }

    /** It takes effect after the security period, unless the user refuses it. */
    public UserStatus changeEmail(String userId, String email) {
        return api.post(Route.of("users", userId, "email_change"), new NewEmail(email), UserStatus.class);
    }

    public UserStatus cancelEmailChange(String userId) {
        return api.post(Route.of("users", userId, "email_change", "cancel"), Map.of(), UserStatus.class);
    }

    /** It takes effect after the security period, unless the user refuses it or their wallets hold funds. */
    public UserStatus erase(String userId) {
        return api.post(Route.of("users", userId, "erasure"), new Erase(false), UserStatus.class);
    }

    /** Like {@link #erase}, but whatever the wallets hold stays in them, where only the operator can reach it. */
    public UserStatus eraseAbandoningFunds(String userId) {
        return api.post(Route.of("users", userId, "erasure"), new Erase(true), UserStatus.class);
    }

    public UserStatus cancelErasure(String userId) {
        return api.post(Route.of("users", userId, "erasure", "cancel"), Map.of(), UserStatus.class);
    }
}
