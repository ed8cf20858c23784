package io.keystead.platform.config;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The admin token is that of list 0's first owner, and without one the project's lists cannot be edited. Every service
 * reads these settings, so a deployment gives only the token's hash.
 */
public record TrustlistSettings(
        @Nullable Secret adminToken,
        @Nullable SecretHash adminTokenSha256,
        @Default("7d") Duration timelock,
        @Default("36h") Duration securityPeriod,
        @Default("24h") Duration approvalLifetime) {

    public TrustlistSettings {
        InvalidConfigException.require(
                adminToken == null || adminTokenSha256 == null, "give adminToken or adminTokenSha256, not both");
        InvalidConfigException.require(!approvalLifetime.isZero(), "approvalLifetime must be above zero");
    }

    /** The admin token's hash, whether the file gave the token or the hash. */
    public Optional<SecretHash> adminTokenHash() {
        return adminToken == null ? Optional.ofNullable(adminTokenSha256) : Optional.of(SecretHash.of(adminToken));
    }
}
