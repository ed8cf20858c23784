package io.keystead.signing.chains.evm;

import io.keystead.evm.Bytes;
import io.keystead.evm.abi.Signatures;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.server.wallets.TokenDecimals;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.Optional;

@Singleton
class EvmTokenDecimals implements TokenDecimals {
    private static final Bytes DECIMALS =
            Bytes.of(Signatures.function("decimals()").selector());

    private final EvmNodes nodes;

    EvmTokenDecimals(EvmNodes nodes) {
        this.nodes = nodes;
    }

    @Override
    public Family family() {
        return Family.ETHEREUM;
    }

    @Override
    public Uni<Optional<BigInteger>> of(AnyNetwork network, String token) {
        return TokenReads.number(nodes.require((Network) network), token, DECIMALS);
    }
}
