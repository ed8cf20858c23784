package io.keystead.signing.server.wallets;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.Optional;

/** Asks a token of one chain family how many decimals it has. */
public interface TokenDecimals {
    Family family();

    /** Empty if the contract does not say. */
    Uni<Optional<BigInteger>> of(AnyNetwork network, String token);
}
