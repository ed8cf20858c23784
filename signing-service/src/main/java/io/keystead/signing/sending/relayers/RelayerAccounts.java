package io.keystead.signing.sending.relayers;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.signing.model.KeyIdentity;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operator's accounts on every network, with the balances that this replica last read. It asks no node. */
@Singleton
public class RelayerAccounts {
    private final Settings settings;
    private final RelayerPool pool;

    RelayerAccounts(Settings settings, RelayerPool pool) {
        this.settings = settings;
        this.pool = pool;
    }

    /**
     * One of the operator's accounts.
     *
     * @param role "relayer", or "funding" for the account that tops up the others
     * @param balance in wei or FRI, and null until the node has answered
     * @param low whether it needs funds, or its balance is not known
     */
    public record Account(
            AnyNetwork network,
            String role,
            String address,
            @Nullable String balance,
            boolean low) {}

    public List<Account> all() {
        return settings.allNetworks().stream()
                .flatMap(network -> pool.find(network).stream())
                .flatMap(relayers -> Stream.concat(
                        relayers.keys().stream().map(key -> account(relayers, "relayer", key)),
                        Stream.ofNullable(relayers.fundingKey).map(key -> account(relayers, "funding", key))))
                .toList();
    }

    private static Account account(NetworkRelayers relayers, String role, KeyIdentity key) {
        return new Account(
                relayers.network,
                role,
                key.address(),
                relayers.balances.of(key).map(BigInteger::toString).orElse(null),
                relayers.balances.isLow(key));
    }
}
