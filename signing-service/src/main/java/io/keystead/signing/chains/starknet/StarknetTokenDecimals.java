package io.keystead.signing.chains.starknet;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.server.wallets.TokenDecimals;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.BlockId;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

@Singleton
class StarknetTokenDecimals implements TokenDecimals {
    private final StarknetNodes nodes;

    StarknetTokenDecimals(StarknetNodes nodes) {
        this.nodes = nodes;
    }

    @Override
    public Family family() {
        return Family.STARKNET;
    }

    @Override
    public Uni<Optional<BigInteger>> of(AnyNetwork network, String token) {
        return nodes.require((StarknetNetwork) network)
                .ask(Felt.parse(token), List.of("decimals"), List.of(), BlockId.LATEST)
                .map(answer -> answer.stream().findFirst().map(Felt::value));
    }
}
