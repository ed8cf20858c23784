package io.keystead.bench.deposits;

import io.keystead.devstack.EvmNode;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Geth;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.NodeRpc;
import io.keystead.testbed.Programs;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;

/** A node that has a past and the run's contracts before the stack starts, whose settings must name the tokens. */
record PreparedNode(NodeRpc node, Contracts contracts, Runnable stop) implements AutoCloseable {
    /** The provider has no earlier block. As on a real node, that is well before any that a reorg could reach. */
    static final int HISTORY_FROM = 20;

    private static final int PAST_BLOCKS = 160;

    static PreparedNode start(EvmNode program, Path folder) {
        if (program == EvmNode.ANVIL) {
            Anvil anvil =
                    Anvil.start(Loopback.freePort(), folder.resolve("anvil.log"), List.of("--gas-limit", "300000000"));
            try {
                anvil.mine(PAST_BLOCKS);
                return new PreparedNode(anvil, Contracts.deploy(anvil), anvil::close);
            } catch (RuntimeException e) {
                anvil.close();
                throw e;
            }
        }
        Contracts contracts;
        // geth cannot be told to mine, so the past is made with a block for each transaction.
        try (Geth hurried = geth(program, folder, 0)) {
            while (hurried.blockNumber() < PAST_BLOCKS) {
                hurried.pay(hurried.fundedAccount(), BigInteger.ZERO);
            }
            contracts = Contracts.deploy(hurried);
        }
        Geth geth = geth(program, folder, 1);
        return new PreparedNode(geth, contracts, geth::close);
    }

    @Override
    public void close() {
        stop.run();
    }

    private static Geth geth(EvmNode program, Path folder, int blockSeconds) {
        return new Geth(
                Programs.geth()
                        .orElseThrow(() -> new IllegalStateException(
                                "geth is not installed. To have it: " + Programs.INSTALL_NODES + " geth")),
                Loopback.freePort(),
                folder.resolve("geth"),
                folder.resolve("geth.log"),
                new Geth.Options(program == EvmNode.GETH_AMSTERDAM, blockSeconds, false));
    }
}
