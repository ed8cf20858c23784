package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.indexer.BalanceQuery;
import io.keystead.client.indexer.HistoryQuery;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.wallet.SignatureCheck;
import io.keystead.client.wallet.WalletClient;
import java.math.BigInteger;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A field that a method does not know is named in the reply, or refused, whichever service reads it. */
@AcceptanceTest
class UnknownFieldsTest {
    private static final String HEADER = "Keystead-Ignored-Fields";
    private static final String STRICT = "strict";

    @Test
    void anOrdinaryProjectIsToldOfThem(Keystead keystead) {
        requestsByUnknownField(keystead, keystead.newUser()).forEach((field, request) -> {
            Reply reply = request.sendTo(keystead.url());

            reply.ok();
            assertThat(reply.header(HEADER)).isEqualTo(field);
        });
    }

    @Test
    void aStrictProjectRefusesThemBeforeItActs(Keystead keystead) {
        User user = keystead.newUser(STRICT);

        requestsByUnknownField(keystead, user).forEach((field, request) -> {
            JsonNode error = request.sendTo(keystead.url()).error();

            assertThat(error.at("/details/field").asText()).as("%s", error).isEqualTo(field);
        });
        assertThat(user.wallet().listAccess()).hasSize(1);
    }

    @Test
    void anMcpToolTreatsItsArgumentsTheSameWay(Keystead keystead) {
        Map<String, ?> params = Map.of("name", "list_networks", "arguments", Map.of("family", "evm"));
        Request call =
                Request.post("/mcp", Map.of("jsonrpc", "2.0", "id", 1, "method", "tools/call", "params", params));

        Reply ordinary = call.as(Keystead.DEV).sendTo(keystead.url());

        assertThat(ordinary.header(HEADER)).isEqualTo("family");
        assertThat(ordinary.ok().at("/result/isError").asBoolean()).isFalse();
        assertThat(call.as(STRICT)
                        .sendTo(keystead.url())
                        .ok()
                        .at("/result/isError")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void theJavaClientWorksInAStrictProject(Keystead keystead) {
        User user = keystead.newUser(STRICT);
        WalletClient wallet = user.wallet();

        String signature = wallet.signMessage(Network.LOCAL, "hello");
        assertThat(wallet.isValidMessageSignature(SignatureCheck.activeWallet(), "hello", signature))
                .isTrue();
        assertThat(wallet.sendTransaction(Transaction.payment(Network.LOCAL, Chain.newAddress(), BigInteger.ZERO))
                        .txnHash())
                .isNotNull();
        String asked = wallet.protection()
                .addContact(Network.LOCAL, Chain.newAddress(), "Ada")
                .id();
        assertThat(wallet.protection().cancelApproval(asked).state()).isEqualTo("cancelled");
        assertThat(user.client()
                        .indexer()
                        .getTokenBalances(Network.LOCAL, BalanceQuery.of(user.address()))
                        .balances())
                .isEmpty();
        assertThat(user.client()
                        .indexer()
                        .getTransactionHistory(Network.LOCAL, HistoryQuery.of(user.address()))
                        .transactions())
                .isEmpty();
    }

    private static Map<String, Request> requestsByUnknownField(Keystead keystead, User user) {
        Device device = user.device();
        String to = Chain.newAddress();
        Map<String, ?> call = Map.of("to", to, "gas", 1);
        Map<String, Request> requests = new LinkedHashMap<>();
        requests.put(
                "spendLimits[0].every", grant(user, keystead.dev().info().evm().token()));
        requests.put("payee", onWallet(user, "PrepareEthereumTransaction", Map.of("to", to, "payee", to)));
        requests.put("memo", onWallet(user, "SignMessage", Map.of("message", "hello", "memo", "hi")));
        requests.put("page.size", device.request("ListWallets", Map.of("page", Map.of("size", 1))));
        requests.put(
                "calls[0].gas",
                Request.post(
                                "/trustlists/v1/evaluate",
                                Map.of("network", "31337", "wallet", user.address(), "calls", List.of(call)))
                        .as(device.project()));
        requests.put(
                "filter.side",
                Request.post(
                                "/indexer/local/rpc/Indexer/GetTransactionHistory",
                                Map.of("filter", Map.of("accountAddress", user.address(), "side", "in")))
                        .as(device.project()));
        return requests;
    }

    private static Request grant(User user, String token) {
        return onWallet(
                user,
                "GrantSession",
                Map.of(
                        "credentialId", Chain.newAddress(),
                        "expiresAt", Instant.now().plusSeconds(600).toString(),
                        "allowedMethods", List.of(Map.of("contract", token, "selector", "transfer(address,uint256)")),
                        "spendLimits", List.of(Map.of("token", token, "amount", "1", "every", "1d"))));
    }

    private static Request onWallet(User user, String method, Map<String, ?> fields) {
        Map<String, Object> body = new LinkedHashMap<>(fields);
        body.putAll(Map.of("network", "31337", "walletId", user.walletId()));
        return user.device().request(method, body);
    }
}
