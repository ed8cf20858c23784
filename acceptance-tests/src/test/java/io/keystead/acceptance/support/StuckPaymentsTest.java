package io.keystead.acceptance.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Server;
import io.keystead.client.Network;
import io.keystead.client.server.SupportClient;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionState;
import io.keystead.devstack.dev.Faucet;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class StuckPaymentsTest {
    private final Keystead keystead;

    StuckPaymentsTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void aHeldPaymentSaysWhyAndOnlySupportCancelsIt() {
        Customer customer = funded(Keystead.GUARDED);
        String older = customer.pay();
        String id = customer.pay();
        Server full = keystead.server(Keystead.GUARDED);
        Server.Made support = full.makeKey("users:support");

        assertThat(customer.server().payments().get(id).waitingCode()).isEqualTo("guardians");
        JsonNode page = full.get(customer.path("approvals?limit=1")).ok();
        JsonNode next = full.get(customer.path(
                        "approvals?limit=1&cursor=" + page.get("next_cursor").asText()))
                .ok();
        assertThat(List.of(page.at("/data/0/id").asText(), next.at("/data/0/id").asText()))
                .containsExactly(id, older);
        assertThat(next.get("next_cursor").isNull()).isTrue();
        assertThat(full.newKey("wallets:sign", "users:read")
                        .post("/transactions/" + id + "/cancel")
                        .status())
                .isEqualTo(403);
        assertThat(keystead.server(Keystead.DEV)
                        .post("/transactions/" + id + "/cancel")
                        .status())
                .isEqualTo(404);

        assertThat(support.server()
                        .post("/transactions/" + id + "/cancel")
                        .ok()
                        .get("state")
                        .asText())
                .isEqualTo("failed");
        assertThat(customer.support().approvals(customer.id()).data())
                .extracting(each -> each.state())
                .containsExactly("cancelled", "pending");
        assertThat(customer.support().actions(customer.id()).data())
                .singleElement()
                .extracting(SupportClient.Action::action, SupportClient.Action::actor, SupportClient.Action::subjectId)
                .containsExactly("transaction.cancel", support.id(), id);
    }

    @Test
    void supportSpeedsAPaymentUpNoMoreOftenThanItsSenderCould() {
        Customer customer = funded(Keystead.UNSPONSORED);
        Server support = keystead.server(Keystead.UNSPONSORED).newKey("users:support", "users:read");
        String id;
        keystead.chain().node().rpc("evm_setAutomine", false);
        try {
            id = customer.user()
                    .wallet()
                    .sendTransaction(
                            Transaction.payment(Network.LOCAL, Chain.newAddress(), BigInteger.ONE),
                            SendOptions.DEFAULT.withMode(TransactionMode.NATIVE).withoutWaiting())
                    .txnId();
            String payment = "/transactions/" + id;
            JsonNode first = signed(support, payment, 1);
            assertThat(first.get("waiting_code").asText()).isEqualTo("block");

            support.post(customer.path("freeze"), Map.of("reason", "A lost phone"))
                    .ok();
            assertThat(support.post(payment + "/speed_up").error().get("reason").asText())
                    .isEqualTo("WALLET_LOCKED");
            support.post(customer.path("unfreeze")).ok();
            for (int i = 0; i < 5; i++) {
                support.post(payment + "/speed_up").ok();
            }
            assertThat(support.post(payment + "/speed_up").status()).isEqualTo(409);
            assertThat(signed(support, payment, 2).at("/fee/max").asLong())
                    .isGreaterThan(first.at("/fee/max").asLong());
        } finally {
            keystead.chain().node().rpc("evm_setAutomine", true);
            keystead.chain().node().rpc("evm_mine");
        }
        Eventually.get(
                () -> customer.server().payments().get(id).state(),
                state -> assertThat(state).isEqualTo(TransactionState.EXECUTED));
    }

    private static JsonNode signed(Server support, String payment, int times) {
        return Eventually.get(
                () -> support.get(payment).ok(),
                now -> assertThat(now.path("hashes").size()).isGreaterThanOrEqualTo(times));
    }

    private Customer funded(String project) {
        Customer customer = Customer.of(keystead, project);
        keystead.chain().faucet().giveEther(customer.user().address(), Faucet.ether("1"));
        return customer;
    }
}
