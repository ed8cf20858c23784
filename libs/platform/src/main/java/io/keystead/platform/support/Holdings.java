package io.keystead.platform.support;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.users.UserWallet;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The balances above zero of some wallets.
 *
 * @param complete false if something could not be read, or was left out for its size
 */
public record Holdings(List<Held> data, boolean complete) {
    /** The most wallets that are read for one user. */
    public static final int MAX_WALLETS = 100;

    public static final Holdings UNKNOWN = new Holdings(List.of(), false);

    /** The amount is in base units, or counts the tokens of a collection. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Held(
            UUID walletId,
            String caip2,
            String token,
            String amount,
            @Nullable String symbol,
            @Nullable Integer decimals) {}

    /** Asks the indexer for the tokens that the settings do not list. */
    public record Request(List<UserWallet> wallets, boolean withSymbols) {}

    public static Holdings join(List<Holdings> parts) {
        return new Holdings(
                parts.stream().flatMap(part -> part.data.stream()).toList(),
                parts.stream().allMatch(Holdings::complete));
    }
}
