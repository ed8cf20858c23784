package io.keystead.client;

import java.util.List;
import java.util.Optional;

/**
 * A chain, as the server's configuration names it.
 *
 * @param id the chain id, by which wallet calls name the network
 * @param name by which indexer calls name it
 */
public record Network(long id, String name, String nativeTokenSymbol) {
    /** The local stack's chain. */
    public static final Network LOCAL = new Network(31_337, "local", "ETH");

    /** The local stack's Starknet chain. */
    public static final Network STARKNET_LOCAL = starknet("starknet-local");

    /** The networks that every Keystead can sign for. Sending and indexing need a node as well. */
    public static final List<Network> SUPPORTED = List.of(
            new Network(1, "mainnet", "ETH"),
            new Network(11_155_111, "sepolia", "ETH"),
            new Network(137, "polygon", "POL"),
            new Network(80_002, "amoy", "POL"),
            new Network(42_161, "arbitrum", "ETH"),
            new Network(421_614, "arbitrum-sepolia", "ETH"),
            new Network(42_170, "arbitrum-nova", "ETH"),
            new Network(10, "optimism", "ETH"),
            new Network(11_155_420, "optimism-sepolia", "ETH"),
            new Network(8453, "base", "ETH"),
            new Network(84_532, "base-sepolia", "ETH"),
            new Network(56, "bsc", "BNB"),
            new Network(97, "bsc-testnet", "BNB"),
            new Network(43_114, "avalanche", "AVAX"),
            new Network(43_113, "avalanche-testnet", "AVAX"),
            new Network(747_474, "katana", "ETH"));

    /** Starknet's chain ids are not small numbers, so its networks go by name and have the id 0. */
    public static Network starknet(String name) {
        return new Network(0, name, "STRK");
    }

    /** How wallet calls name it. */
    public String wireName() {
        return id == 0 ? name : Long.toString(id);
    }

    public static Optional<Network> findById(long id) {
        return SUPPORTED.stream().filter(network -> network.id == id).findFirst();
    }

    public static Optional<Network> findByName(String name) {
        return SUPPORTED.stream()
                .filter(network -> network.name.equalsIgnoreCase(name.strip()))
                .findFirst();
    }
}
