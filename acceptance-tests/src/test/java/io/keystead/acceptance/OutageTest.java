package io.keystead.acceptance;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Events;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.errors.ServerError;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.dev.Faucet;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

@AcceptanceTest
@Order(Order.DEFAULT + 1)
class OutageTest {
    private final Keystead keystead;

    OutageTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void signInSigningAndSendingGoOnWhileKafkaIsDownAndTheirEventsFollow() {
        User user;
        TransactionResult sent;
        keystead.stack().kafka().stop();
        try {
            user = keystead.newUser();
            user.assertSigns();
            sent = user.wallet()
                    .sendTransaction(Transaction.payment(Network.LOCAL, Chain.newAddress(), BigInteger.ZERO));
            keystead.chain().receipt(sent);
            assertThat(keystead.stack().replicas())
                    .allSatisfy(replica ->
                            Request.get("/q/health/ready").sendTo(replica.url()).ok());
        } finally {
            keystead.stack().kafka().resume();
        }

        Events events = keystead.events();
        String userId = events.await(
                        "wallets", user.walletId(), seen -> assertThat(seen).hasSize(1))
                .get(0)
                .text("userId");
        events.await("users", userId, seen -> assertThat(seen).hasSize(2));
        events.await(
                "signatures",
                user.walletId(),
                seen -> assertThat(seen).extracting(event -> event.text("kind")).contains("message"));
        events.await(
                "transactions",
                user.walletId(),
                seen -> assertThat(seen)
                        .extracting(event -> event.text("txnHash"))
                        .contains(sent.txnHash()));
    }

    @Test
    void aWrongMasterKeyStopsSigningServiceAtStartAndHarmsNothing() throws IOException {
        User user = keystead.newUser();
        Replica signing = keystead.stack().replicas(Service.SIGNING).get(0);
        Path keyring = Keystead.FOLDER.resolve("keyring.yaml");
        String right = Files.readString(keyring);

        signing.stop();
        try {
            Files.writeString(keyring, "{current: 1, keys: [{version: 1, key: " + "A".repeat(43) + "=}]}");
            assertThatThrownBy(signing::start)
                    .hasMessageContaining(
                            "Master key 1 in the keyring is not the one that this database was sealed with");
            assertThat(signing.isAlive()).isFalse();
        } finally {
            Files.writeString(keyring, right);
            signing.start();
        }

        user.assertSigns();
    }

    @Test
    void nothingIsSentWhileThePolicyCannotBeAskedAndItIsSentOnceItCan() {
        User user = keystead.newUser();
        Chain chain = keystead.chain();
        String recipient = Chain.newAddress();
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));
        Transaction payment = Transaction.payment(Network.LOCAL, recipient, BigInteger.TEN);
        Replica trustlists = keystead.stack().replicas(Service.TRUSTLIST).get(0);

        trustlists.kill();
        try {
            assertThat(refusalOf(() -> user.wallet().sendTransaction(payment)))
                    .extracting(ServerError::reason, ServerError::retryable)
                    .containsExactly("NETWORK_ERROR", true);
        } finally {
            trustlists.start();
        }

        chain.receipt(user.wallet().sendTransaction(payment));
        assertThat(chain.ether(recipient)).isEqualTo(10);
    }
}
