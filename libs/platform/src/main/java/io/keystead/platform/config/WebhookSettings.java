package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.platform.addresses.AddressBlock;
import java.time.Duration;
import java.util.List;

/**
 * How webhooks are delivered.
 *
 * @param privateAddresses addresses and CIDR blocks that an endpoint may have, though they are not public
 * @param timeout how long an endpoint has to answer
 * @param retention how long the delivery log is kept
 */
public record WebhookSettings(
        @Default("[]") List<String> privateAddresses,
        @Default("15s") Duration timeout,
        @Default("30d") Duration retention) {
    public WebhookSettings {
        try {
            privateAddresses.forEach(AddressBlock::parse);
        } catch (IllegalArgumentException e) {
            throw new InvalidConfigException("privateAddresses: " + e.getMessage());
        }
        require(timeout.toMillis() >= 1000 && timeout.toMillis() <= 30_000, "timeout must be from 1s to 30s");
        require(retention.toDays() >= 7 && retention.toDays() <= 3650, "retention must be from 7d to 3650d");
    }
}
