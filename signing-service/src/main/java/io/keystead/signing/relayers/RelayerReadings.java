package io.keystead.signing.relayers;

import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.evm.Batches;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.StarknetNode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads from a chain what its relayers hold, and whether the contract that they depend on is there. */
@Singleton
class RelayerReadings {
    private final EvmNodes evmNodes;
    private final StarknetNodes starknetNodes;

    RelayerReadings(EvmNodes evmNodes, StarknetNodes starknetNodes) {
        this.evmNodes = evmNodes;
        this.starknetNodes = starknetNodes;
    }

    /** {@code fault} says why nothing can be relayed, whatever the balances. */
    record Reading(Instant at, @Nullable String fault, Map<KeyIdentity, BigInteger> balances) {
        static Reading of(@Nullable String fault, List<KeyIdentity> pool, IntFunction<BigInteger> balance) {
            return new Reading(
                    Instant.now(),
                    fault,
                    IntStream.range(0, pool.size()).boxed().collect(Collectors.toMap(pool::get, balance::apply)));
        }
    }

    Uni<Reading> read(AnyNetwork network, List<KeyIdentity> pool) {
        return network instanceof Network evm ? onEvm(evm, pool) : onStarknet((StarknetNetwork) network, pool);
    }

    private Uni<Reading> onEvm(Network network, List<KeyIdentity> pool) {
        List<RpcRequest> requests = new ArrayList<>();
        pool.forEach(key -> requests.add(RpcRequest.of("eth_getBalance", key.address(), "latest")));
        requests.add(RpcRequest.of(
                "eth_getCode", Objects.requireNonNull(network.relayer()).delegate(), "latest"));
        return Batches.send(evmNodes.require(network), requests).map(results -> {
            // Wallets hand this code all their authority, so it must be exactly the code that was reviewed.
            boolean deployed = Quantity.bytes(results.get(pool.size()).value()).equals(KeysteadAccount.runtimeCode());
            return Reading.of(
                    deployed ? null : "The account contract is not deployed at this network's relayer.delegate.",
                    pool,
                    i -> Quantity.parse(results.get(i).value()));
        });
    }

    private Uni<Reading> onStarknet(StarknetNetwork network, List<KeyIdentity> pool) {
        StarknetNode node = starknetNodes.require(network);
        return node.classOf(Objects.requireNonNull(network.relayer()).deployer(), BlockId.LATEST)
                .chain(deployer -> Sequence.map(
                                pool,
                                key -> node.balance(network.feeToken(), Felt.parse(key.address()), BlockId.LATEST))
                        .map(balances -> Reading.of(
                                deployer.isPresent()
                                        ? null
                                        : "No contract is deployed at this network's relayer.deployer.",
                                pool,
                                i -> balances.get(i).orElse(BigInteger.ZERO))));
    }
}
