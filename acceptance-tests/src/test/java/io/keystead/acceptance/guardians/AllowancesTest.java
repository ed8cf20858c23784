package io.keystead.acceptance.guardians;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.protection.Allowance;
import io.keystead.client.protection.ProtectionClient;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StarknetCall;
import io.keystead.client.wallet.Wallet;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.testbed.StarknetDevnet;
import io.keystead.testbed.StarknetRpc;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** The project "allowing" gives each wallet 500 TEST a day, and its server wallets 800 in all. */
@AcceptanceTest
class AllowancesTest {
    private static final String PROJECT = "allowing";
    private static final BigInteger FIFTY = Faucet.tokens("50");

    private final Keystead keystead;
    private final String thief = Chain.newAddress();

    AllowancesTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void parallelRequestsOnTwoReplicasFillAnAllowanceAndNeverPassIt() {
        Replica signing = keystead.stack().replicas(Service.SIGNING).get(0).twin(Map.of());
        Replica auth =
                keystead.stack().replicas(Service.AUTH).get(0).twin(Map.of("KEYSTEAD_SIGNING_URL", signing.url()));
        try {
            Stream.of(signing, auth).forEach(Replica::launch);
            Stream.of(signing, auth).forEach(Replica::start);
            List<String> doors = List.of(keystead.authReplicas().get(0), auth.url());

            raceAsUser(doors);
            raceAsServerKey(doors);
        } finally {
            Stream.of(auth, signing).forEach(Replica::stop);
        }
    }

    @Test
    void onStarknetTheNativeTokenHasOneAllowanceUnderEveryName() {
        StackInfo.Starknet devnet = keystead.dev().info().starknet();
        Assumptions.assumeTrue(devnet != null, () -> StarknetDevnet.skipped("an allowance"));
        var node = new StarknetRpc(devnet.rpcUrl());
        User user = keystead.newUser(Keystead.GUARDED);
        user.wallet().createWallet(Wallet.STARKNET, null);
        node.mint(user.address(), Faucet.ether("10"));
        ProtectionClient protection = user.wallet().protection();
        Network network = Network.STARKNET_LOCAL;

        Allowance.Change asked = protection.setAllowance(network, StarknetCall.STRK, Faucet.ether("3"), "1d");
        assertThat(asked.allowances()).isEmpty();
        new Guardian(keystead, user.email())
                .linkAbout("3 STRK in any 24 hours")
                .send("approve")
                .ok();
        Eventually.get(
                () -> protection.getAllowances(network),
                all -> assertThat(all).extracting(Allowance::token).containsExactly("native"));

        StarknetCall one = StarknetCall.tokenTransfer(StarknetCall.STRK, "0x2a11", Faucet.ether("1"));
        user.wallet().starknet().sendTransaction(network, List.of(one, one), SendOptions.DEFAULT);
        String second = user.wallet()
                .starknet()
                .sendTransaction(network, List.of(one, one), SendOptions.DEFAULT.withoutWaiting())
                .txnId();

        assertThat(protection.getApproval(second).state()).isEqualTo("pending");
        assertThat(node.balance("0x2a11")).isEqualTo(Faucet.ether("2"));
        assertThat(protection
                        .setAllowance(network, "strk", Faucet.ether("2.5"), "1d")
                        .allowances())
                .extracting(Allowance::left)
                .containsExactly(Faucet.ether("0.5"));
    }

    /** Transfers and EIP-3009 authorizations draw on the same allowance. */
    private void raceAsUser(List<String> doors) {
        User user = keystead.newUser(PROJECT);
        keystead.chain().faucet().giveTokens(user.address(), Faucet.tokens("5000"));
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            String txnId = request(user, "PrepareEthereumContractCall", transfer())
                    .sendTo(keystead.url())
                    .ok()
                    .get("txnId")
                    .asText();
            requests.add(user.device().request("Execute", Map.of("txnId", txnId)));
        }
        IntStream.range(0, 8)
                .forEach(i ->
                        requests.add(request(user, "SignTypedData", Map.of("typedData", authorization(user, i)))));

        List<Reply> replies = Request.race(requests, doors);

        long sent = replies.subList(0, 8).stream()
                .filter(reply -> !reply.ok().get("state").asText().equals("held"))
                .count();
        List<String> signed = replies.subList(8, 16).stream()
                .map(reply -> reply.status() == 200
                        ? Reply.OK
                        : reply.error().get("reason").asText())
                .toList();
        assertThat(signed).isSubsetOf(Reply.OK, "APPROVAL_REQUIRED");
        assertThat(sent + signed.stream().filter(Reply.OK::equals).count()).isEqualTo(10);
        Eventually.get(
                () -> user.wallet().protection().getAllowances(Network.LOCAL).get(0),
                allowance -> assertThat(List.of(allowance.left(), allowance.reserved()))
                        .containsOnly(BigInteger.ZERO));
        assertThat(keystead.chain().tokens(thief)).isEqualTo(FIFTY.multiply(BigInteger.valueOf(sent)));
    }

    private void raceAsServerKey(List<String> doors) {
        Server server = keystead.server(PROJECT);
        String payee = Chain.newAddress();
        List<Request> requests = new ArrayList<>();
        List<String> wallets = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            JsonNode wallet =
                    server.post("/wallets", Map.of("chain_type", "ethereum")).ok();
            keystead.chain().faucet().giveTokens(wallet.get("address").asText(), Faucet.tokens("5000"));
            String path = "/wallets/" + wallet.get("id").asText();
            wallets.add(path);
            Map<String, Object> payment =
                    Map.of("caip2", "local", "to", payee, "token", "TEST", "amount", "100000000", "sponsor", true);
            IntStream.range(0, 6)
                    .forEach(n -> requests.add(server.request("POST", path + "/payments", payment)
                            .with("Idempotency-Key", UUID.randomUUID().toString())));
        }

        assertThat(Request.race(requests, doors))
                .filteredOn(reply -> !reply.ok().get("state").asText().equals("held"))
                .hasSize(8);

        for (String wallet : wallets) {
            JsonNode allowance = Eventually.get(
                    () -> server.get(wallet + "/allowances?caip2=local").ok().at("/data/0"),
                    shown -> assertThat(shown.get("reserved").asText()).isEqualTo("0"));
            assertThat(new BigInteger(allowance.get("used").asText())).isLessThanOrEqualTo(Faucet.tokens("500"));
        }
        assertThat(keystead.chain().tokens(payee)).isEqualTo(Faucet.tokens("800"));
    }

    private Map<String, Object> transfer() {
        return Map.of(
                "contract",
                keystead.chain().token(),
                "method",
                "transfer(address,uint256)",
                "args",
                List.of(
                        Map.of("type", "address", "value", thief),
                        Map.of("type", "uint256", "value", FIFTY.toString())));
    }

    private Map<String, Object> authorization(User user, int nonce) {
        List<Map<String, String>> fields = Stream.of(
                        "address from",
                        "address to",
                        "uint256 value",
                        "uint256 validAfter",
                        "uint256 validBefore",
                        "bytes32 nonce")
                .map(field -> field.split(" ", 2))
                .map(field -> Map.of("type", field[0], "name", field[1]))
                .toList();
        return Map.of(
                "domain",
                        Map.of(
                                "chainId",
                                31337,
                                "verifyingContract",
                                keystead.chain().token()),
                "primaryType", "TransferWithAuthorization",
                "types", Map.of("TransferWithAuthorization", fields),
                "message",
                        Map.of(
                                "from",
                                user.address(),
                                "to",
                                thief,
                                "value",
                                FIFTY.toString(),
                                "validAfter",
                                0,
                                "validBefore",
                                1,
                                "nonce",
                                "0x%064x".formatted(nonce)));
    }

    private static Request request(User user, String method, Map<String, Object> fields) {
        Map<String, Object> body = new HashMap<>(fields);
        body.putAll(Map.of("walletId", user.walletId(), "network", "local"));
        return user.device().request(method, body);
    }
}
