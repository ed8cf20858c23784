package io.keystead.platform.config;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** {@code adminToken} is the token of list 0's first owner. Without it the project's lists cannot be edited. */
public record TrustlistSettings(
        @Nullable Secret adminToken,
        @Default("7d") Duration timelock,
        @Default("36h") Duration securityPeriod,
        @Default("24h") Duration approvalLifetime) {

    public TrustlistSettings {
        InvalidConfigException.require(!approvalLifetime.isZero(), "approvalLifetime must be above zero");
    }
}
