package io.keystead.client;

import java.util.List;
import java.util.Optional;

/**
 * A chain, as the server's configuration names it.
 *
 * @param id the chain id, by which wallet calls name the network
 * @param name by which indexer calls name it
 */
public record Network(long id, String name) {
    /** The local stack's chain. */
    public static final Network LOCAL = new Network(31_337, "local");

    /** The networks that every Keystead can sign for. Sending and indexing need a node as well. */
    public static final List<Network> SUPPORTED = List.of(
            new Network(1, "mainnet"),
            new Network(11_155_111, "sepolia"),
            new Network(137, "polygon"),
            new Network(80_002, "amoy"),
            new Network(42_161, "arbitrum"),
            new Network(421_614, "arbitrum-sepolia"),
            new Network(42_170, "arbitrum-nova"),
            new Network(10, "optimism"),
            new Network(11_155_420, "optimism-sepolia"),
            new Network(8453, "base"),
            new Network(84_532, "base-sepolia"),
            new Network(56, "bsc"),
            new Network(97, "bsc-testnet"),
            new Network(43_114, "avalanche"),
            new Network(43_113, "avalanche-testnet"),
            new Network(747_474, "katana"));

    public static Optional<Network> findById(long id) {
        return SUPPORTED.stream().filter(network -> network.id == id).findFirst();
    }

    public static Optional<Network> findByName(String name) {
        return SUPPORTED.stream()
                .filter(network -> network.name.equalsIgnoreCase(name.strip()))
                .findFirst();
    }
}
