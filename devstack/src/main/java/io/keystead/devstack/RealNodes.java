package io.keystead.devstack;

import io.keystead.client.Network;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.NodeRpc;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The nodes that the user named, sorted by the chain that each says it serves. */
record RealNodes(Map<Long, List<String>> urlsByChain) {
    static RealNodes ask(List<String> urls) {
        return new RealNodes(urls.stream()
                .map(String::strip)
                .distinct()
                .collect(Collectors.groupingBy(RealNodes::chainId, TreeMap::new, Collectors.toList())));
    }

    /** The user's own development node, which takes anvil's place. */
    Optional<String> local() {
        return Optional.ofNullable(urlsByChain.get(Anvil.CHAIN_ID)).map(urls -> urls.get(0));
    }

    List<Network> networks() {
        return urlsByChain.keySet().stream()
                .filter(id -> id != Anvil.CHAIN_ID)
                .map(id -> Network.findById(id).orElse(new Network(id, "chain-" + id, "ETH")))
                .toList();
    }

    /** It names the URLs by {@link #variables}: they may hold API keys, which should not be written to disk. */
    ConfigFile.Overlay overlay() {
        String networks = networks().stream()
                .map(network -> "{name: %s, chainId: %d, symbol: %s, rpcUrls: [%s]}"
                        .formatted(
                                network.name(),
                                network.id(),
                                network.nativeTokenSymbol(),
                                variables(network).keySet().stream()
                                        .map(name -> "'${" + name + "}'")
                                        .collect(Collectors.joining(", "))))
                .collect(Collectors.joining(", "));
        return ConfigFile.Overlay.parse("--rpc-url", "networks: [" + networks + "]");
    }

    Map<String, String> variables() {
        var all = new HashMap<String, String>();
        networks().forEach(network -> all.putAll(variables(network)));
        return all;
    }

    private Map<String, String> variables(Network network) {
        var variables = new LinkedHashMap<String, String>();
        for (String url : urlsByChain.getOrDefault(network.id(), List.of())) {
            variables.put("LOCAL_RPC_URL_" + network.id() + "_" + variables.size(), url);
        }
        return variables;
    }

    private static long chainId(String url) {
        String host = host(url);
        try {
            return new NodeRpc(url).quantity("eth_chainId").longValueExact();
        } catch (RuntimeException e) {
            throw new StackException("The node at " + host + " did not answer eth_chainId. Check --rpc-url.");
        }
    }

    private static String host(String url) {
        try {
            URI parsed = URI.create(url);
            if (parsed.getHost() != null && url.matches("(?i)https?:.*")) {
                return parsed.getHost();
            }
        } catch (IllegalArgumentException malformed) {
            // Its message quotes the URL.
        }
        throw new StackException("--rpc-url must be an http or https URL.");
    }
}
