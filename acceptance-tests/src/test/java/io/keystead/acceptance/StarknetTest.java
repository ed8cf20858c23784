package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.indexer.BalanceQuery;
import io.keystead.client.indexer.TokenBalance;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StarknetCall;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.StarknetClient;
import io.keystead.client.wallet.Wallet;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.testbed.StarknetDevnet;
import io.keystead.testbed.StarknetRpc;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class StarknetTest {
    private static final Network NETWORK = Network.STARKNET_LOCAL;

    @Test
    void ccxtOnboardsAndAuthenticates(Keystead keystead) {
        assertThat(Command.nodeTests("paradex", keystead, "paradex.ts")).contains("# pass 1", "# fail 0");
    }

    @Test
    void devnetAccountsSignInThroughStarknetJs(Keystead keystead) {
        requireNode(keystead, "sign-in");

        assertThat(Command.nodeTests("starknet-sign-in", keystead, "starknet-sign-in.ts"))
                .contains("# pass 2", "# fail 0");
    }

    @Test
    void anEmailUsersAccountIsDeployedSendsInBothModesAndShowsEverywhere(Keystead keystead) {
        StarknetRpc node = requireNode(keystead, "a wallet's sends");
        User user = keystead.newUser();
        user.wallet().createWallet(Wallet.STARKNET, null);
        node.mint(user.address(), Faucet.ether("10"));
        String note = """
                {"primaryType": "Note", "message": {"text": "hello"},
                 "domain": {"name": "App", "version": "1", "chainId": "SN_SEPOLIA", "revision": "1"},
                 "types": {"Note": [{"name": "text", "type": "string"}], "StarknetDomain": [
                   {"name": "name", "type": "shortstring"}, {"name": "version", "type": "shortstring"},
                   {"name": "chainId", "type": "shortstring"}, {"name": "revision", "type": "shortstring"}]}}""";
        StarknetClient starknet = user.wallet().starknet();
        List<String> signature = starknet.signTypedData(NETWORK, note);
        assertThat(starknet.isValidTypedDataSignature(NETWORK, user.address(), note, signature))
                .isTrue();
        assertThatThrownBy(() -> starknet.isValidTypedDataSignature(NETWORK, "0x123", note, signature))
                .hasMessageContaining("Account not deployed");

        starknet.sendTransaction(NETWORK, payment("0x2001", "2"), SendOptions.DEFAULT);
        assertThat(node.balance(user.address())).isEqualTo(Faucet.ether("8"));
        starknet.sendTransaction(
                NETWORK, payment("0x2001", "0.5"), SendOptions.DEFAULT.withMode(TransactionMode.NATIVE));

        assertThat(starknet.isValidTypedDataSignature(NETWORK, user.address(), note, signature))
                .isTrue();
        assertThat(starknet.isValidTypedDataSignature(
                        NETWORK, user.address(), note.replace("hello", "other"), signature))
                .isFalse();
        Eventually.get(
                () -> user.client()
                        .indexer()
                        .getTokenBalances(NETWORK, BalanceQuery.of(user.address()))
                        .balances(),
                rows -> assertThat(rows)
                        .extracting(TokenBalance::balance)
                        .containsExactly(node.balance(user.address())));
        Command.run(
                "starknet-wallet",
                Map.of(
                        "KEYSTEAD_URL",
                        keystead.url(),
                        "WALLET",
                        user.address(),
                        "TYPED_DATA",
                        note,
                        "SIGNATURE",
                        String.join(",", signature)),
                List.of("node", "--import", "tsx", "acceptance-tests/src/test/node/starknet-wallet.ts"));
    }

    @Test
    void aGuardedPaymentWaitsForItsGuardianAndAContactsDoesNot(Keystead keystead) {
        StarknetRpc node = requireNode(keystead, "guarded sends");
        User user = keystead.newUser(Keystead.GUARDED);
        user.wallet().createWallet(Wallet.STARKNET, null);
        node.mint(user.address(), Faucet.ether("10"));
        var guardian = new Guardian(keystead, user.email());

        List<String> held = Stream.of(TransactionMode.values())
                .map(mode -> user.wallet()
                        .starknet()
                        .sendTransaction(
                                NETWORK,
                                payment("0x2002", mode == TransactionMode.NATIVE ? "1" : "2"),
                                SendOptions.DEFAULT.withMode(mode).withoutWaiting())
                        .txnId())
                .toList();
        Guardian.Link two = guardian.linkAbout("Send 2 STRK to 0x0000…2002 on Starknet Local");
        guardian.linkAbout("Send 1 STRK").send("reject").ok();
        assertThat(node.balance(user.address())).isEqualTo(Faucet.ether("10"));
        two.send("approve").ok();
        Eventually.get(
                () -> node.balance("0x2002"), balance -> assertThat(balance).isEqualTo(Faucet.ether("2")));
        assertThat(held)
                .extracting(id -> user.wallet().protection().getApproval(id).state())
                .containsExactlyInAnyOrder("used", "rejected");

        user.wallet().protection().addContact(NETWORK, "0x2003", "Savings");
        guardian.linkAbout("2003 on starknet-local").send("approve").ok();
        Eventually.get(
                () -> user.wallet().protection().get(NETWORK).contacts(),
                contacts -> assertThat(contacts).hasSize(1));
        user.wallet().starknet().sendTransaction(NETWORK, payment("0x02003", "3"), SendOptions.DEFAULT);
        assertThat(node.balance("0x2003")).isEqualTo(Faucet.ether("3"));
    }

    private static List<StarknetCall> payment(String to, String strk) {
        return List.of(StarknetCall.tokenTransfer(StarknetCall.STRK, to, Faucet.ether(strk)));
    }

    private static StarknetRpc requireNode(Keystead keystead, String what) {
        StackInfo.Starknet chain = keystead.dev().info().starknet();
        Assumptions.assumeTrue(chain != null, () -> StarknetDevnet.skipped(what));
        return new StarknetRpc(chain.rpcUrl());
    }
}
