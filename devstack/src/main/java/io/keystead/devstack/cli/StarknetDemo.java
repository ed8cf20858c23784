package io.keystead.devstack.cli;

import static io.keystead.client.transactions.StarknetCall.STRK;

import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
import io.keystead.client.indexer.BalanceQuery;
import io.keystead.client.indexer.TokenBalance;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StarknetCall;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.Wallet;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.dev.Polling;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.devstack.errors.StackException;
import io.keystead.evm.Amounts;
import io.keystead.testbed.Programs;
import io.keystead.testbed.StarknetRpc;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The main job again, on Starknet, for a user who is signed in. */
record StarknetDemo(KeysteadClient user, StepPrinter output) {
    private static final Network NETWORK = Network.STARKNET_LOCAL;
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    void run(StackInfo.@Nullable Starknet chain) {
        output.step("Create a Starknet wallet for the first user");
        String wallet = user.wallet().createWallet(Wallet.STARKNET, null).address();
        output.say("It is an Argent account at " + wallet + ", and is not deployed yet.");
        if (chain == null) {
            output.say("Sending needs starknet-devnet. To have it: " + Programs.INSTALL_NODES);
            return;
        }
        var node = new StarknetRpc(chain.rpcUrl());
        String recipient = "0x0"
                + (UUID.randomUUID() + "" + UUID.randomUUID()).replace("-", "").substring(2);

        output.step("Receive 10 STRK, and send 2 STRK to " + recipient);
        node.mint(wallet, Faucet.ether("10"));
        output.say("A relayer deploys the account and submits the payment, and the project pays the fee.");
        send(node, recipient, "2", TransactionMode.RELAYER);
        showBalance("The wallet", wallet, "8");

        output.step("Send 1 STRK more, with the wallet paying its own fee");
        send(node, recipient, "1", TransactionMode.NATIVE);
        showBalance("The recipient", recipient, "3");
    }

    private void send(StarknetRpc node, String to, String amount, TransactionMode mode) {
        List<StarknetCall> calls = List.of(StarknetCall.tokenTransfer(STRK, to, Faucet.ether(amount)));
        String hash = user.wallet()
                .starknet()
                .sendTransaction(NETWORK, calls, SendOptions.DEFAULT.withMode(mode))
                .txnHash();
        if (hash == null
                || !node.receipt(hash).path("execution_status").asText().equals("SUCCEEDED")) {
            throw new StackException("The node has no successful receipt for the payment.");
        }
        output.say("Accepted in block " + node.receipt(hash).path("block_number") + ": " + hash);
    }

    private void showBalance(String who, String address, String expected) {
        List<TokenBalance> rows = Polling.until(
                "the indexer to show " + expected + " STRK",
                TIMEOUT,
                () -> user.indexer()
                        .getTokenBalances(NETWORK, BalanceQuery.of(address).contract(STRK))
                        .balances(),
                seen -> seen.size() == 1 && seen.get(0).balance().equals(Faucet.ether(expected)));
        output.say(who + " holds " + Amounts.format(rows.get(0).balance(), 18) + " STRK, says the indexer.");
    }
}
