package io.keystead.platform.doctor;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.keystead.evm.node.Block;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.platform.nodes.SingleUrlClients;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.StarknetBlock;
import io.keystead.starknet.node.StarknetNode;
import io.vertx.mutiny.core.Vertx;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks each URL of each network by itself, since a service's client would hide a bad one by failing over. */
@Singleton
class NodesCheck implements Check {
    private static final Duration LATE = Duration.ofMinutes(2);
    private static final Duration STALE = Duration.ofHours(1);
    private static final Pattern WRONG_CHAIN = Pattern.compile("Node 1 serves chain (\\d+), not chain \\d+");

    private final Vertx vertx;
    private final SettingsCheck settings;
    private final Instance<NodeCheck> further;

    private record Head(RpcClient rpc, long number, long time) {}

    NodesCheck(Vertx vertx, SettingsCheck settings, @Any Instance<NodeCheck> further) {
        this.vertx = vertx;
        this.settings = settings;
        this.further = further;
    }

    @Override
    public Area area() {
        return Area.NODES;
    }

    @Override
    public void run(Findings findings) {
        settings.settings()
                .ifPresentOrElse(
                        loaded -> findings.inParallel(
                                loaded.allNetworks().stream()
                                        .filter(AnyNetwork::hasNode)
                                        .toList(),
                                (network, own) -> check(loaded, network, own)),
                        () -> findings.skip("rpcUrls", "No node was asked, since the YAML file does not load"));
    }

    private void check(Settings loaded, AnyNetwork network, Findings findings) {
        boolean first = true;
        for (int i = 0; i < network.rpcUrls().size(); i++) {
            String subject = "%s rpcUrls[%d]".formatted(network.name(), i);
            URI url = network.rpcUrls().get(i);
            Optional<Head> head = findings.read(
                    subject,
                    "Check the URL, its API key, the network's chainId and the network policy",
                    () -> readHead(network, SingleUrlClients.of(vertx, loaded, network, url)));
            if (head.isPresent()) {
                checkAge(subject, network, head.get(), findings);
                var node =
                        new NodeCheck.Node(loaded, network, subject, head.get().rpc(), first);
                further.forEach(check -> check.run(node, findings));
                first = false;
            }
        }
    }

    /** The client asks for the chain id before its first call. */
    private static Head readHead(AnyNetwork network, RpcClient rpc) {
        try {
            if (network.family() == Family.STARKNET) {
                StarknetBlock block =
                        new StarknetNode(rpc).block(BlockId.LATEST).await().indefinitely();
                return new Head(rpc, block.number(), block.time());
            }
            Block block = new EvmNode(rpc).latestBlock().await().indefinitely();
            return new Head(rpc, block.number(), block.timestamp());
        } catch (NodeException e) {
            // This client numbers its only URL 1, whatever its place in the settings, and knows chain ids only as
            // numbers.
            Matcher wrong = WRONG_CHAIN.matcher(e.getMessage());
            if (!wrong.matches()) {
                throw e;
            }
            String served = network.family() == Family.STARKNET
                    ? new String(new BigInteger(wrong.group(1)).toByteArray(), US_ASCII)
                    : wrong.group(1);
            throw new NodeException(e.kind(), "It serves chain %s, not chain %s".formatted(served, network.id()));
        }
    }

    private static void checkAge(String subject, AnyNetwork network, Head head, Findings findings) {
        long age = Instant.now().getEpochSecond() - head.time();
        String seen = "It serves chain %s, and its newest block, %d, is %d s %s"
                .formatted(network.id(), head.number(), Math.abs(age), age < 0 ? "in the future" : "old");
        // A development chain makes blocks only when it is used.
        if (Environment.isLocal() || Math.abs(age) <= LATE.toSeconds()) {
            findings.ok(subject, seen);
        } else if (age < 0) {
            findings.warn(subject, seen, "Check this machine's clock");
        } else if (age <= STALE.toSeconds()) {
            findings.warn(subject, seen, "Unless the chain is idle, the node is behind");
        } else {
            findings.fail(subject, seen, "Wait for the node to sync, or use another");
        }
    }
}
