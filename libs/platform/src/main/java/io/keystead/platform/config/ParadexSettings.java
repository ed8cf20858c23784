package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.starknet.Felt;
import java.time.Duration;

/**
 * Paradex's onboarding and auth, for one project.
 *
 * @param singleUse whether each signed request yields only one token
 */
public record ParadexSettings(
        String project,
        String chainId,
        long l1ChainId,
        Felt accountProxyHash,
        Felt accountHash,
        @Default("false") boolean singleUse,
        @Default("5m") Duration tokenLifetime) {

    public ParadexSettings {
        chainId = StarknetNetwork.requireChainId(chainId);
        require(
                tokenLifetime.toSeconds() >= 1 && tokenLifetime.compareTo(StarknetSignInSettings.LONGEST) <= 0,
                "tokenLifetime must be from 1s to 1d");
    }
}
