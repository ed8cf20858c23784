package io.keystead.bench.deposits;

import io.keystead.bench.measure.Calls;
import io.keystead.client.server.ServerWallet;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.NodeRpc;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The run's tokens, and the contract that pays in them. */
record Contracts(
        String depositor, String token, String feeTaking, String unlisted, String logOnly, List<String> looping) {
    private static final String TRANSFER = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";
    private static final String ETHER_IN_LOGS = "0x" + "f".repeat(39) + "e";

    static Contracts deploy(NodeRpc node) {
        var made = new Contracts(
                node.deploy("Depositor", ""),
                node.deploy("Coin", ""),
                node.deploy("FeeCoin", ""),
                node.deploy("Coin", ""),
                node.deploy("HollowCoin", ""),
                Stream.generate(() -> node.deploy("LoopingCoin", "")).limit(3).toList());
        node.pay(made.depositor, Faucet.ether("1000"));
        Stream.concat(Stream.of(made.token, made.feeTaking, made.unlisted), made.looping.stream())
                .forEach(coin ->
                        node.send(coin, Calls.data("mint(address,uint256)", made.depositor, Faucet.ether("1000000"))));
        return made;
    }

    /** Call data for a function of the depositor whose arguments are a token and an array of words. */
    static String call(String function, String token, List<?> words) {
        return Calls.data(
                function + "(address,uint256[])",
                Stream.concat(Stream.of(token, 64, words.size()), words.stream())
                        .toArray());
    }

    Set<String> verified() {
        return Set.of(Holding.ETHER, token, feeTaking);
    }

    /** What the chain says that each wallet holds of ether and of every honest token. The first got the flood. */
    Map<Holding, BigInteger> balances(NodeRpc node, List<ServerWallet> wallets) {
        Map<Holding, BigInteger> balances = new HashMap<>();
        List<String> common = List.of(Holding.ETHER, token, feeTaking, unlisted);
        common.forEach(coin -> read(node, coin, wallets, balances));
        String flooded = "0x" + "0".repeat(24) + wallets.get(0).address().substring(2);
        node
                .rpc("eth_getLogs", Map.of("fromBlock", "0x0", "topics", List.of(TRANSFER, List.of(), flooded)))
                .findValuesAsText("address")
                .stream()
                .filter(coin -> !common.contains(coin) && !coin.equals(ETHER_IN_LOGS))
                .filter(coin -> !coin.equals(logOnly) && !looping.contains(coin))
                .forEach(coin -> read(node, coin, wallets.subList(0, 1), balances));
        return balances;
    }

    private void read(NodeRpc node, String coin, List<ServerWallet> wallets, Map<Holding, BigInteger> balances) {
        String data = call(
                "balances", coin, wallets.stream().map(ServerWallet::address).toList());
        String words = node.rpc("eth_call", Map.of("to", depositor, "data", data), "latest")
                .asText()
                .substring(2 + 2 * 64);
        for (int i = 0; i < wallets.size(); i++) {
            var amount = new BigInteger(words.substring(64 * i, 64 * (i + 1)), 16);
            if (amount.signum() > 0) {
                balances.put(new Holding(Traffic.externalId(i), coin), amount);
            }
        }
    }
}
