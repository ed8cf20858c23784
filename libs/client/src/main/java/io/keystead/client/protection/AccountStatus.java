package io.keystead.client.protection;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What the app's support has done to the user's account. {@code change} is the one that is pending, if any is. */
public record AccountStatus(boolean frozen, @Nullable Change change) {
    /**
     * A change that support has begun.
     *
     * @param kind "email-change" or "erasure"
     * @param email the new address
     */
    public record Change(String id, String kind, @Nullable String email, Instant effectiveAt) {}
}
