package io.keystead.devstack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.MissingNode;
import io.keystead.testbed.NodeRpc;
import io.keystead.testbed.Programs;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalChainTest {
    private static final String HOLDER = "0x00000000000000000000000000000000000a11ce";

    @Test
    void gethHasNoPeersAndKeepsItsChainAcrossARestart(@TempDir Path data) throws IOException {
        assumeTrue(Programs.geth().isPresent(), () -> MissingNode.skip("a restart", "geth"));
        StackOptions options = StackOptions.keptIn(data).evmNode(EvmNode.GETH);
        for (int run = 1; run <= 2; run++) {
            try (DataFolder folder = DataFolder.open(data);
                    var resources = new Resources()) {
                NodeRpc geth = LocalChain.startNode(folder, options, resources);
                var faucet = new Faucet(geth, LocalChain.on(geth, folder).token());
                faucet.giveTokens(HOLDER, BigInteger.ONE);

                assertThat(faucet.tokenBalance(HOLDER)).isEqualTo(run);
                assertThat(geth.quantity("eth_chainId")).isEqualTo(31_337);
                assertThat(geth.quantity("net_peerCount")).isZero();
            }
        }
    }

    @Test
    void aRestartKeepsContractsBalancesLogsAndTheTime(@TempDir Path data) throws IOException {
        StackOptions options = StackOptions.keptIn(data);
        LocalChain first;
        long height;
        try (DataFolder folder = DataFolder.open(data);
                Anvil anvil = LocalChain.startAnvil(
                        folder, StackOptions.keptIn(data).anvilArguments("--timestamp", "1700000000"))) {
            first = LocalChain.on(anvil, folder);
            new Faucet(anvil, first.token()).giveTokens(HOLDER, BigInteger.TEN);
            height = anvil.blockNumber();
        }
        long restarted = Instant.now().getEpochSecond();
        try (DataFolder folder = DataFolder.open(data);
                Anvil anvil = LocalChain.startAnvil(folder, options)) {
            assertThat(LocalChain.on(anvil, folder))
                    .isEqualTo(new LocalChain(
                            anvil, first.token(), first.delegate(), first.game(), first.shop(), first.usdc()));
            assertThat(anvil.blockNumber()).isEqualTo(height);
            assertThat(new Faucet(anvil, first.token()).tokenBalance(HOLDER)).isEqualTo(10);
            assertThat(anvil.rpc("eth_getLogs", Map.of("fromBlock", "0x0", "address", first.token())))
                    .hasSize(2);
            anvil.mine(1);
            assertThat(Long.decode(anvil.rpc("eth_getBlockByNumber", "latest", false)
                            .get("timestamp")
                            .asText()))
                    .isGreaterThanOrEqualTo(restarted - 1);
        }
    }
}
