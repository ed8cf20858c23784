package io.keystead.signing.previews;

import io.keystead.evm.AccountAddress;
import org.jspecify.annotations.Nullable;

/**
 * A token as a preview names it.
 *
 * @param address null for the token that fees are paid in
 * @param listed whether the network's settings name it. Any other's symbol and decimals are its own claims, and may copy a listed token's
 */
public record ShownToken(
        @Nullable AccountAddress address,
        @Nullable String symbol,
        @Nullable Integer decimals,
        boolean listed) {}
