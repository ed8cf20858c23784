package io.keystead.acceptance.server;

import static io.keystead.acceptance.server.Treasury.NETWORK;
import static io.keystead.acceptance.server.Treasury.units;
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
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Address;
import io.keystead.evm.abi.Erc20;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A thief holds a server key with every scope, and nothing else. The project allows 500 TEST a day. */
@AcceptanceTest
class StolenServerKeyTest {
    private static final String PROJECT = "robbed";

    private final Keystead keystead;
    private final Chain chain;
    private final Server owner;
    private final Server.Made stolen;
    private final Server thief;
    private final Treasury treasury;
    private final String loot = Chain.newAddress();

    StolenServerKeyTest(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
        owner = keystead.server(PROJECT);
        stolen = owner.makeKey("wallets:read", "wallets:write", "wallets:sign", "users:read", "webhooks", "keys");
        thief = stolen.server();
        treasury = Treasury.create(owner).heldBy(thief);
        chain.faucet().giveTokens(treasury.address(), Faucet.tokens("10000"));
        chain.faucet().giveEther(treasury.address(), Faucet.ether("10"));
    }

    @Test
    void everyWayToPayAtOnceOnTwoReplicasTakesNoMoreThanTheAllowance() {
        List<Request> attempts = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            attempts.addAll(waysToTake(100, i));
        }

        List<Reply> replies = Request.race(attempts, keystead.authReplicas());
        Eventually.get(
                () -> thief.get("/payouts?wallet_id=" + treasury.id()).ok().findValuesAsText("waiting"),
                waiting -> assertThat(waiting).hasSize(3).containsOnly("0"));
        treasury.settle();

        long signedAndKept = replies.stream()
                .filter(reply -> reply.body().matches(".*\"(signature|signed_transaction)\".*"))
                .count();
        assertThat(replies).noneMatch(reply -> reply.status() == 400 || reply.status() >= 500);
        assertThat(chain.tokens(loot).add(Faucet.tokens("100").multiply(BigInteger.valueOf(signedAndKept))))
                .isEqualTo(Faucet.tokens("500"));
        assertThat(treasury.pay(loot, 1).ok().get("state").asText()).isEqualTo("held");
    }

    @Test
    void newWalletsAndSweepsGiveNoFurtherAllowance() {
        Treasury mule = Treasury.create(thief);

        assertThat(treasury.sweepTo(mule.address()).at("/failure/reason").asText())
                .isEqualTo("APPROVAL_REQUIRED");
        assertThat(thief.post(mule.path("/sweep_destination")).ok().get("state").asText())
                .isEqualTo("pending");
        assertThat(treasury.sweepTo(mule.address()).get("status").asText()).isEqualTo("refused");
        treasury.pay(mule.address(), 500).ok();
        treasury.settle();
        assertThat(mule.sweepTo(loot).get("status").asText()).isEqualTo("sending");
        mule.settle();

        assertThat(treasury.pay(mule.address(), 1).ok().get("state").asText()).isEqualTo("held");
        assertThat(chain.tokens(loot)).isEqualTo(Faucet.tokens("500"));
    }

    @Test
    void whatHasNoAllowanceOrNoReadableCostIsHeldAndLooseningWaits() {
        String approveAll = "0x095ea7b3" + "0".repeat(24) + loot.substring(2) + "f".repeat(64);
        thief.post(treasury.path("/contacts"), Map.of("caip2", NETWORK, "address", loot))
                .ok();
        thief.request(
                        "PUT",
                        treasury.path("/allowances"),
                        Map.of("caip2", NETWORK, "token", "TEST", "amount", units(10_000), "period", "1d"))
                .sendTo(keystead.url())
                .ok();

        treasury.pay(loot, 501).ok();
        Stream.of(
                        Map.of("to", loot, "value", "0x1"),
                        Map.of("to", chain.token(), "data", approveAll),
                        Map.of("to", loot, "data", "0x12345678"),
                        Map.of("data", "0x60016000f3", "value", "0x1"))
                .forEach(call -> rpc("eth_sendTransaction", Map.of("transaction", call))
                        .sendTo(keystead.url())
                        .ok());

        assertThat(states()).hasSize(5).containsOnly("held");
        Map<String, ?> wholeBalanceAsGas = Map.of(
                "to",
                treasury.address(),
                "chain_id",
                31337,
                "nonce",
                0,
                "gas_limit",
                "0x5208",
                "max_fee_per_gas",
                "0x1000000000000",
                "max_priority_fee_per_gas",
                "0x1000000000000");
        assertThat(Stream.of(
                                rpc("eth_signTransaction", Map.of("transaction", wholeBalanceAsGas)),
                                rpc("secp256k1_sign", Map.of("hash", "0x" + "11".repeat(32))),
                                rpc("personal_sign", Map.of("message", "f1".repeat(32), "encoding", "hex")),
                                rpc("eth_sign7702Authorization", Map.of("contract", loot, "chain_id", 31337)),
                                thief.request("POST", treasury.path("/export"), Map.of("encryption_type", "HPKE")))
                        .map(request -> request.sendTo(keystead.url()).status()))
                .allMatch(status -> status >= 400 && status < 500);

        owner.post("/keys/" + stolen.id() + "/revoke").ok();

        assertThat(thief.get("/wallets").status()).isEqualTo(401);
        Eventually.get(this::states, states -> assertThat(states).containsOnly("failed"));
        String ended = owner.get("/transactions?wallet_id=" + treasury.id())
                .ok()
                .at("/data/0/id")
                .asText();
        assertThat(owner.post("/transactions/" + ended + "/speed_up")
                        .error()
                        .get("message")
                        .asText())
                .startsWith("transaction_id names a transaction that has ended");
        assertThat(owner.get(treasury.path("/protection?caip2=local")).ok().get("approvals"))
                .isEmpty();
        assertThat(chain.ether(treasury.address())).isEqualTo(Faucet.ether("10"));
    }

    @Test
    void aUsersWalletCanBeReadAndNotUsed() {
        User user = keystead.newUser(PROJECT);
        chain.faucet().giveTokens(user.address(), Faucet.tokens("100"));
        var theirs = new Treasury(thief, user.walletId(), user.address());

        assertThat(thief.get(theirs.path("")).ok().get("address").asText()).isEqualTo(user.address());
        assertThat(theirs.pay(loot, 1).status()).isEqualTo(403);
        assertThat(theirs.sweepTo(loot).at("/failure/reason").asText()).isEqualTo("CALL_NOT_ALLOWED");
        assertThat(thief.post(
                                theirs.path("/rpc"),
                                Map.of(
                                        "method",
                                        "personal_sign",
                                        "params",
                                        Map.of("message", "hello", "encoding", "utf-8")))
                        .status())
                .isEqualTo(403);
        assertThat(remoteSigner(Map.of("from", user.address(), "to", chain.token(), "data", transfer(1)))
                        .sendTo(keystead.url())
                        .body())
                .contains("\"error\"");
    }

    @Test
    void theApproversLetThroughWhatTheKeyAloneCouldNot() {
        var approver = new Guardian(keystead, "finance@example.com");
        Treasury deposit = Treasury.create(owner);
        chain.faucet().giveTokens(deposit.address(), Faucet.tokens("2000"));
        assertThat(deposit.sweepTo(treasury.address()).get("status").asText()).isEqualTo("refused");

        owner.post(treasury.path("/sweep_destination")).ok();
        Guardian.Link link = approver.linkAbout("server wallets pay " + treasury.address());
        assertThat(link.send("view").ok().get("owner").asText()).isEqualTo("project");
        link.send("approve").ok();

        Eventually.get(
                () -> deposit.sweepTo(treasury.address()).get("status").asText(),
                status -> assertThat(status).isEqualTo("sending"));
        deposit.settle();
        assertThat(chain.tokens(treasury.address())).isEqualTo(Faucet.tokens("12000"));

        owner.delete(treasury.path("/sweep_destination")).ok();
        chain.faucet().giveTokens(deposit.address(), Faucet.tokens("2000"));
        assertThat(deposit.sweepTo(treasury.address()).get("status").asText()).isEqualTo("refused");

        owner.post(treasury.path("/payouts"), payout(IntStream.range(0, 3).boxed(), 777))
                .ok();
        approver.linkAbout("Make 3 payments, of 2331 TEST in all")
                .send("approve")
                .ok();
        Eventually.get(() -> chain.tokens(loot), paid -> assertThat(paid).isEqualTo(Faucet.tokens("2331")));
    }

    /** Each of these would take that many tokens, by a route of its own. */
    private List<Request> waysToTake(int tokens, int turn) {
        Map<String, String> call = Map.of("to", chain.token(), "data", transfer(tokens));
        Map<String, String> half = Map.of("to", chain.token(), "data", transfer(tokens / 2));
        Map<String, ?> unsent = Map.of(
                "to",
                chain.token(),
                "data",
                transfer(tokens),
                "chain_id",
                31337,
                "nonce",
                100 + turn,
                "gas_limit",
                "0x20000",
                "max_fee_per_gas",
                "0x77359400",
                "max_priority_fee_per_gas",
                "0x1");
        return List.of(
                thief.request(
                                "POST",
                                treasury.path("/payments"),
                                Map.of("caip2", NETWORK, "to", loot, "token", "TEST", "amount", units(tokens)))
                        .with("Idempotency-Key", UUID.randomUUID().toString()),
                thief.request("POST", treasury.path("/payouts"), payout(Stream.of(turn), tokens)),
                rpc("eth_sendTransaction", Map.of("transaction", call)),
                rpc("wallet_sendCalls", Map.of("calls", List.of(half, half))),
                rpc("eth_signTransaction", Map.of("transaction", unsent)),
                rpc("eth_signTypedData_v4", Map.of("typed_data", permit(tokens, turn))),
                remoteSigner(Map.of("from", treasury.address(), "to", chain.token(), "data", transfer(tokens))));
    }

    private Map<String, ?> payout(Stream<Integer> keys, int tokens) {
        return Map.of(
                "caip2",
                NETWORK,
                "rows",
                keys.map(key -> Map.of("key", "row " + key, "to", loot, "token", "TEST", "amount", units(tokens)))
                        .toList());
    }

    private Map<String, ?> permit(int tokens, int nonce) {
        List<Map<String, String>> fields = Stream.of(
                        "address owner", "address spender", "uint256 value", "uint256 nonce", "uint256 deadline")
                .map(field -> Map.of("type", field.split(" ", -1)[0], "name", field.split(" ", -1)[1]))
                .toList();
        return Map.of(
                "domain", Map.of("name", "Test", "version", "1", "chainId", 31337, "verifyingContract", chain.token()),
                "types", Map.of("Permit", fields),
                "primary_type", "Permit",
                "message",
                        Map.of(
                                "owner",
                                treasury.address(),
                                "spender",
                                loot,
                                "value",
                                units(tokens),
                                "nonce",
                                nonce,
                                "deadline",
                                "99999999999"));
    }

    private Request rpc(String method, Map<String, ?> params) {
        return thief.request(
                "POST", treasury.path("/rpc"), Map.of("method", method, "caip2", NETWORK, "params", params));
    }

    private Request remoteSigner(Map<String, String> transaction) {
        return Request.post(
                        "/server/rpc/local",
                        Map.of(
                                "jsonrpc",
                                "2.0",
                                "id",
                                1,
                                "method",
                                "eth_sendTransaction",
                                "params",
                                List.of(transaction)))
                .with("Authorization", thief.authorization());
    }

    private String transfer(int tokens) {
        return Erc20.transfer(Address.parse(loot), new BigInteger(units(tokens)))
                .toString();
    }

    private List<String> states() {
        JsonNode listed = owner.get("/transactions?wallet_id=" + treasury.id()).ok();
        return listed.findValuesAsText("state");
    }
}
