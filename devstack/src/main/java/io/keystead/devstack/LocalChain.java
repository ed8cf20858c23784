package io.keystead.devstack;

import com.esaulpaugh.headlong.abi.TupleType;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.errors.StackException;
import io.keystead.evm.Address;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Geth;
import io.keystead.testbed.NodeRpc;
import io.keystead.testbed.Programs;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/** Chain 31337, with the test tokens, the account contract and the examples' contracts on it. */
record LocalChain(NodeRpc node, String token, String delegate, String game, String shop, String usdc) {
    private static final String SAVE_INTERVAL_SECONDS = "30";

    /** The database follows one chain, so a folder stays with the node that it began on. */
    static void requireStartable(EvmNode node, DataFolder folder) {
        for (EvmNode other : EvmNode.values()) {
            if (other != node && Files.exists(folder.path().resolve(other.storage))) {
                throw new StackException(
                        "%s holds a chain of %s. Use --evm-node %s, or choose another folder with --data."
                                .formatted(folder.path(), other.program(), other.program()));
            }
        }
        if (node != EvmNode.ANVIL && Programs.geth().isEmpty()) {
            throw new StackException("geth is not installed. To have it: " + Programs.INSTALL_NODES + " geth");
        }
    }

    static NodeRpc startNode(DataFolder folder, StackOptions options, Resources resources) {
        return switch (options.evmNode) {
            case ANVIL -> resources.keep(startAnvil(folder, options));
            case GETH, GETH_AMSTERDAM ->
                resources.keep(new Geth(
                        Programs.geth().orElseThrow(),
                        folder.port("geth"),
                        folder.path().resolve(options.evmNode.storage),
                        folder.log("geth"),
                        new Geth.Options(
                                options.evmNode == EvmNode.GETH_AMSTERDAM,
                                Objects.requireNonNullElse(options.blockSeconds, 1),
                                options.gethDebugMethods)));
        };
    }

    static Anvil startAnvil(DataFolder folder, StackOptions options) {
        var arguments = new ArrayList<>(options.anvilArguments);
        if (options.blockSeconds != null && options.blockSeconds > 0) {
            arguments.addAll(List.of("--block-time", options.blockSeconds.toString()));
        }
        if (options.folder != null) {
            // anvil also saves when it is told to stop. The interval bounds what a power cut loses.
            arguments.addAll(List.of(
                    "--state",
                    folder.path().resolve(EvmNode.ANVIL.storage).toString(),
                    "--state-interval",
                    SAVE_INTERVAL_SECONDS));
        }
        return Anvil.start(folder.port("anvil"), folder.log("anvil"), arguments);
    }

    /** Deploys only what the chain does not have from an earlier run. */
    static LocalChain on(NodeRpc node, DataFolder folder) {
        String token = folder.remembered("contract.token", kept -> hasCode(node, kept), () -> deployToken(node));
        String delegate = folder.remembered(
                "contract.delegate",
                kept -> node.holds(kept, "KeysteadAccountV2") || node.holds(kept, "KeysteadAccount"),
                () -> node.deploy("KeysteadAccountV2", ""));
        String game = folder.remembered(
                "contract.game", kept -> node.holds(kept, "LightsOut"), () -> node.deploy("LightsOut", ""));
        String shop = folder.remembered(
                "contract.shop",
                kept -> node.holds(kept, "Shop"),
                () -> node.deploy("Shop", "0".repeat(24) + token.substring(2)));
        // An address follows from the order of deployment, so a new contract comes last.
        String usdc =
                folder.remembered("contract.usdc", kept -> hasCode(node, kept), () -> node.deploy("TestUsdc", ""));
        return new LocalChain(
                node,
                Address.parse(token).toString(),
                Address.parse(delegate).toString(),
                Address.parse(game).toString(),
                Address.parse(shop).toString(),
                Address.parse(usdc).toString());
    }

    private static boolean hasCode(NodeRpc node, String address) {
        return node.rpc("eth_getCode", address, "latest").asText().length() > 2;
    }

    private static String deployToken(NodeRpc node) {
        var arguments = com.esaulpaugh.headlong.abi.Tuple.of("Test Token", "TEST", Faucet.TOKEN_DECIMALS);
        String token = node.deploy(
                "TestToken",
                HexFormat.of()
                        .formatHex(TupleType.parse("(string,string,uint8)")
                                .encode(arguments)
                                .array()));
        new Faucet(node, token).giveTokens(node.fundedAccount(), Faucet.tokens("1000000000"));
        return token;
    }
}
