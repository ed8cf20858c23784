package io.keystead.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.compatibility.Manifest.Payer;
import io.keystead.acceptance.compatibility.Manifest.Query;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Service;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Amounts;
import java.math.BigInteger;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A running stack, driven by plain requests so that no client library stands between a release and its test. */
record Product(LocalStack stack) {
    /** The error codes that stand for a state. */
    private static final Map<Integer, String> ENDINGS = Map.of(7306, "failed", 7309, "expired");

    Reply call(Account account, String method, Object... fields) {
        return account.request(method, fields).sendTo(stack.url());
    }

    /** A new user whose wallet holds 1 ETH and 100 TEST. */
    Account fundedUser(String project, String name) {
        Account account = Account.signIn(stack.dev(), project, name + "@example.com");
        stack.dev().faucet().giveEther(account.address(), Faucet.ether("1"));
        stack.dev().faucet().giveTokens(account.address(), Faucet.tokens("100"));
        return account;
    }

    Chain chain() {
        return new Chain(stack.anvil(), stack.info().evm().token(), stack.dev().faucet());
    }

    String quoteEther(Account account, Payer payer, String to, BigInteger wei) {
        String mode = payer == Payer.NATIVE ? "native" : "relayer";
        JsonNode quote = call(account, "PrepareEthereumTransaction", "to", to, "value", wei.toString(), "mode", mode)
                .ok();
        assertThat(quote.get("sponsored").asBoolean()).isEqualTo(payer == Payer.SPONSORED);
        return quote.get("txnId").asText();
    }

    Reply quoteTokens(Account account, String to, BigInteger amount) {
        List<?> arguments =
                List.of(Map.of("type", "address", "value", to), Map.of("type", "uint256", "value", amount.toString()));
        return call(
                account,
                "PrepareEthereumContractCall",
                "contract",
                chain().token(),
                "method",
                "transfer(address,uint256)",
                "args",
                arguments);
    }

    Reply execute(Account account, Payer payer, String txnId) {
        return payer == Payer.RELAY_FEE
                ? call(account, "Execute", "txnId", txnId, "feeOption", Map.of("token", "TEST"))
                : call(account, "Execute", "txnId", txnId);
    }

    String state(Account account, String txnId) {
        Reply status = call(account, "TransactionStatus", "txnId", txnId);
        return status.status() == 200
                ? status.ok().get("state").asText()
                : ENDINGS.getOrDefault(status.error().get("code").asInt(), status.body());
    }

    void awaitState(Account account, String txnId, String state) {
        Eventually.get(
                () -> state(account, txnId),
                seen -> assertThat(seen).as(account.email()).isEqualTo(state));
    }

    /** Mines blocks until the transaction is in a final state. */
    void mineUntil(Account account, String txnId, String state) {
        Eventually.get(
                () -> {
                    String seen = state(account, txnId);
                    if (seen.equals("included")) {
                        stack.anvil().mine(1);
                    }
                    return seen;
                },
                seen -> assertThat(seen).as(account.email()).isEqualTo(state));
    }

    BigInteger gasCost(String hash) {
        JsonNode receipt = stack.anvil().rpc("eth_getTransactionReceipt", hash);
        return Amounts.parse(receipt.get("gasUsed").asText())
                .multiply(Amounts.parse(receipt.get("effectiveGasPrice").asText()));
    }

    /** {@code action} is view, approve, reject or lock. */
    Reply follow(String linkToken, String action) {
        return Request.post("/v1/approvals/" + action, Map.of("token", linkToken))
                .sendTo(stack.url());
    }

    /** The token of the newest link that was mailed to this address. */
    String mailedLink(String email) {
        return URI.create(stack.dev().approvalLink(email, "")).getFragment();
    }

    JsonNode ask(Account account, Query query) {
        if (!query.path().startsWith("/")) {
            Object[] fields = query.body().entrySet().stream()
                    .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                    .toArray();
            return call(account, query.path(), fields).ok();
        }
        if (query.path().startsWith("/q/")) {
            return Request.get(query.path())
                    .with("Authorization", "Bearer dev-operator-token")
                    .sendTo(stack.replicas(Service.SIGNING).get(0).url())
                    .ok();
        }
        Request request = query.body().isEmpty() ? Request.get(query.path()) : Request.post(query.path(), query.body());
        return request.as(account.project()).sendTo(stack.url()).ok();
    }

    /** The first column of each row. */
    List<String> sql(String statement) {
        try (Connection connection =
                        DriverManager.getConnection(stack.postgres().jdbcUrl());
                Statement query = connection.createStatement()) {
            var values = new ArrayList<String>();
            if (query.execute(statement)) {
                for (ResultSet rows = query.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
