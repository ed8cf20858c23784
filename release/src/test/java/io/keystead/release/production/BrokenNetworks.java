package io.keystead.release.production;

import io.keystead.release.production.DoctorRun.Report;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.StarknetDevnet;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The networks of {@link BrokenDeployment}, and the finding that each of their faults must give. */
final class BrokenNetworks {
    static final String API_KEY = "k3y-0f-the-pr0vider";

    private static final String EMPTY_ADDRESS = "0x" + "11".repeat(20);

    private final Production production;
    private final Anvil oldChain;
    private final FaultProxy limited;
    private final FaultProxy barelyPruned;
    private final FaultProxy refusing;
    private final Optional<StarknetDevnet> starknet;
    private final String token;

    BrokenNetworks(Production production, Path folder) {
        this.production = production;
        long yesterday = Instant.now().minus(Duration.ofDays(1)).getEpochSecond();
        oldChain = production.keep(Anvil.start("--hardfork", "cancun", "--timestamp", Long.toString(yesterday)));
        token = oldChain.deploy("TestUsdc", "");
        oldChain.mine(120);

        limited = production.keep(FaultProxy.before(oldChain.url()));
        limited.provider().historyFrom(70).keptStates(8);
        limited.intercept(request -> request.method().matches("(debug|trace)_.*")
                ? Fault.error(-32601, "the method does not exist")
                : Fault.pass());
        limited.intercept(request -> request.is("eth_getLogs") && span(request) > 10
                ? Fault.error(-32602, "the block range is too wide")
                : Fault.pass());
        barelyPruned = production.keep(FaultProxy.before(oldChain.url()));
        barelyPruned.provider().historyFrom(10);
        refusing = production.keep(FaultProxy.before(oldChain.url()));
        refusing.intercept(request -> Fault.error(-32000, "unknown api key " + API_KEY));
        starknet = StarknetDevnet.startIfInstalled(folder).map(production::keep);
        if (starknet.isEmpty()) {
            StarknetDevnet.skipped("doctor's checks");
        }
    }

    String yaml() {
        return """
                networks:
                  - name: sepolia
                    chainId: 11155111
                    rpcUrls: ["%1$s"]
                    fees: {maxFeeGwei: 0.000000001}
                    relayer: {delegate: "%2$s", minBalance: 50, funding: {targetBalance: 60, dailyLimit: 70}}
                    indexer: {startBlock: 9000000}
                  - name: old
                    chainId: 31337
                    rpcUrls: ["%3$s", "%1$s", "%4$s/v2/%5$s", "%6$s"]
                    relayer: {delegate: "%7$s"}
                    tokens:
                      - {symbol: USDC, address: "%7$s", decimals: 18, priceFeed: "%2$s"}
                      - {symbol: GONE, address: "%2$s", decimals: 6}
                """.formatted(
                                production.chain.url(),
                                EMPTY_ADDRESS,
                                limited.url(),
                                refusing.url(),
                                API_KEY,
                                barelyPruned.url(),
                                token)
                + starknet.map(devnet -> """
                                starknetAccountClass: "0x123"
                                starknetNetworks:
                                  - name: stark
                                    chainId: SN_SEPOLIA
                                    rpcUrls: ["%1$s"]
                                    relayer: {deployer: "0x456"}
                                    tokens: [{symbol: GONE, address: "0x789", decimals: 6}]
                                  - {name: stark-main, chainId: SN_MAIN, rpcUrls: ["%1$s"]}
                                """.formatted(devnet.url())).orElse("");
    }

    void requireFindings(Report report) {
        report.has("warning", "signing", "sepolia fees.maxFeeGwei", "below the base fee")
                .has("failure", "signing", "sepolia relayer.delegate", "has no code")
                .has("failure", "signing", "sepolia relayer.minBalance", "no other can relay")
                .has("warning", "signing", "sepolia relayer.funding", "less than targetBalance")
                .has("failure", "signing", "old rpcUrls[0]", "s old", "sync")
                .has("failure", "signing", "old rpcUrls[0]", "does not run EIP-7702")
                .has("failure", "signing", "old relayer.delegate", "other code")
                .has("failure", "signing", "old rpcUrls[1]", "serves chain 11155111, not chain 31337")
                .has("failure", "signing", "old rpcUrls[2]", "unknown api key ***");
        report.has("failure", "indexer", "sepolia indexer.startBlock", "beyond the newest block")
                .has("failure", "indexer", "old token USDC", "Set decimals to 6")
                .has("warning", "indexer", "old token USDC priceFeed", "no price")
                .has("failure", "indexer", "old token GONE", "No token answers")
                .has("failure", "indexer", "old rpcUrls[0]", "pruned the blocks before 70", "the indexer stops")
                .has("warning", "indexer", "old rpcUrls[0]", "state of only the last 8 blocks")
                .has("warning", "indexer", "old rpcUrls[0]", "refused a wider range")
                .has("warning", "indexer", "old rpcUrls[0]", "no traces")
                .has("warning", "indexer", "old rpcUrls[3]", "pruned the blocks before 10");
        if (starknet.isPresent()) {
            report.has("ok", "signing", "stark rpcUrls[0]", "JSON-RPC")
                    .has("failure", "signing", "starknetAccountClass", "not declared on stark")
                    .has("failure", "signing", "stark relayer.deployer", "No contract")
                    .has("failure", "signing", "stark-main rpcUrls[0]", "serves chain SN_SEPOLIA, not chain SN_MAIN")
                    .has("ok", "indexer", "stark token STRK", "18 decimals")
                    .has("failure", "indexer", "stark token GONE", "No token answers");
        }
    }

    private static long span(FaultProxy.Request request) {
        return Long.decode(request.params().at("/0/toBlock").asText("0"))
                - Long.decode(request.params().at("/0/fromBlock").asText("0"))
                + 1;
    }
}
