package io.keystead.acceptance.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Request;
import io.keystead.client.Network;
import io.keystead.client.errors.OmsRequestException;
import io.keystead.client.server.AllowancesClient;
import io.keystead.client.server.Delivery;
import io.keystead.client.server.Deposit;
import io.keystead.client.server.DepositFilter;
import io.keystead.client.server.DepositsClient;
import io.keystead.client.server.Gas;
import io.keystead.client.server.KeyQuorum;
import io.keystead.client.server.Listing;
import io.keystead.client.server.NewWallet;
import io.keystead.client.server.OwnerKey;
import io.keystead.client.server.Payment;
import io.keystead.client.server.PaymentFilter;
import io.keystead.client.server.Payout;
import io.keystead.client.server.Scope;
import io.keystead.client.server.ServerClient;
import io.keystead.client.server.ServerKey;
import io.keystead.client.server.ServerWallet;
import io.keystead.client.server.SigningClient;
import io.keystead.client.server.SweepsClient;
import io.keystead.client.server.Transfer;
import io.keystead.client.server.Webhook;
import io.keystead.client.server.WebhooksClient;
import io.keystead.client.transactions.CallBatch;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionState;
import io.keystead.client.wallet.TypedData;
import io.keystead.devstack.Service;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class JavaServerClientTest {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Keystead keystead;
    private final Chain chain;
    private final ServerClient server;

    JavaServerClientTest(Keystead keystead) {
        this.keystead = keystead;
        this.chain = keystead.chain();
        this.server = client(Keystead.DEV, "dev-server-key");
    }

    @Test
    void aPaymentIsMadeOnceListedByPagesAndAuditedUnderItsKey() {
        ServerKey key = server.keys().create("Payer", Set.of(Scope.WALLETS_SIGN, Scope.WALLETS_READ));
        ServerClient payer = client(Keystead.DEV, key.secret());
        ServerWallet wallet = walletWith(100);
        String to = Chain.newAddress();
        var transfer = new Transfer(Network.LOCAL, "TEST", to, BigInteger.TEN);

        List<String> ids = Stream.of("a", "a", "b")
                .map(name -> payer.payments()
                        .send(wallet.id(), transfer, Gas.SPONSORED, wallet.id() + name)
                        .id())
                .distinct()
                .toList();

        assertThat(ids)
                .hasSize(2)
                .allSatisfy(id ->
                        assertThat(payer.payments().await(id, PATIENCE).state()).isEqualTo(TransactionState.EXECUTED));
        assertThat(chain.tokens(to)).isEqualTo(20);
        assertThat(payer.wallets().balance(wallet.id(), Network.LOCAL, chain.token()))
                .isEqualTo(80);
        Listing<Payment> page = payer.payments()
                .list(PaymentFilter.ALL
                        .wallet(wallet.id())
                        .since(wallet.createdAt())
                        .pageSize(1));
        assertThat(page.data()).singleElement().extracting(Payment::serverKeyId).isEqualTo(key.id());
        assertThat(page.stream().map(Payment::id)).containsExactly(ids.get(1), ids.get(0));
        assertThat(payer.payments()
                        .sponsorSpending(Network.LOCAL, 2)
                        .data()
                        .get(0)
                        .byServerWallets())
                .isPositive();
        JsonNode audited = Request.get("/q/audit?credentialId=" + key.id())
                .with("Authorization", "Bearer dev-operator-token")
                .sendTo(keystead.stack().replicas(Service.SIGNING).get(0).url())
                .ok();
        assertThat(audited.findValuesAsText("txnId")).hasSameElementsAs(ids);
        assertThat(audited.findValuesAsText("credentialId")).containsOnly(key.id());
    }

    @Test
    void aPayoutIsPaidOnceAndWhatIsLeftIsSwept() {
        ServerWallet wallet = walletWith(100);
        String to = Chain.newAddress();
        List<Payout.Order> rows = Stream.of("a", "b")
                .map(name -> new Payout.Order(wallet.id() + name, to, "TEST", BigInteger.TEN))
                .toList();

        String id = server.payouts()
                .create(wallet.id(), Network.LOCAL, rows, Gas.SPONSORED)
                .id();
        assertThat(server.payouts()
                        .create(wallet.id(), Network.LOCAL, rows, Gas.SPONSORED)
                        .id())
                .isEqualTo(id);
        assertThat(server.payouts().await(id, PATIENCE).counts().paid()).isEqualTo(2);
        assertThat(server.payouts().rows(id).stream().map(Payout.Row::state)).containsOnly(Payout.RowState.PAID);
        assertThat(server.payouts().list(wallet.id()).stream().map(Payout::id)).containsExactly(id);

        SweepsClient.Outcome swept = server.sweeps()
                .sweep(Network.LOCAL, "TEST", to, List.of(wallet.id()), BigInteger.ONE)
                .get(0);
        assertThat(swept.status()).isEqualTo(SweepsClient.Status.SENDING);
        server.payments().await(swept.transactionId(), PATIENCE);
        assertThat(chain.tokens(to)).isEqualTo(100);
    }

    @Test
    void aWalletSignsAndSendsCalls() {
        ServerWallet wallet = walletWith(0);
        chain.faucet().giveEther(wallet.address(), Faucet.ether("1"));
        String to = Chain.newAddress();
        SigningClient signing = server.signing();
        var note = new TypedData(
                Map.of("name", "Notes", "chainId", 31_337),
                Map.of("Note", List.of(new TypedData.Field("someText", "string"))),
                "Note",
                Map.of("someText", "hello"));

        assertThat(signing.signBytes(wallet.id(), "hello".getBytes(UTF_8)))
                .isEqualTo(signing.signMessage(wallet.id(), "hello"));
        assertThat(signing.signTypedData(wallet.id(), note)).matches("0x[0-9a-f]{130}");
        BigInteger price = BigInteger.TEN.pow(10);
        var unsigned = new SigningClient.Unsigned(
                31_337, 0, to, BigInteger.ONE, null, BigInteger.valueOf(21_000), price, BigInteger.ONE);
        chain.node().rpc("eth_sendRawTransaction", signing.signTransaction(wallet.id(), unsigned));
        Eventually.get(() -> chain.ether(to), balance -> assertThat(balance).isEqualTo(1));
        var payment = Transaction.payment(Network.LOCAL, to, BigInteger.TWO);
        var batch = CallBatch.of(Network.LOCAL, CallBatch.Call.payment(to, BigInteger.TEN));
        server.payments()
                .await(
                        signing.sendTransaction(wallet.id(), payment, Gas.FROM_WALLET, to + "a")
                                .transactionId(),
                        PATIENCE);
        server.payments()
                .await(
                        signing.sendCalls(wallet.id(), batch, Gas.SPONSORED, to + "b")
                                .transactionId(),
                        PATIENCE);

        assertThat(chain.ether(to)).isEqualTo(13);
    }

    @Test
    void aWalletWithOwnersNeedsEnoughOfTheirSignatures() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        List<KeyPair> pairs =
                Stream.generate(generator::generateKeyPair).limit(3).toList();
        KeyQuorum quorum = server.wallets()
                .createKeyQuorum(pairs.stream().map(KeyPair::getPublic).toList(), 2);
        ServerWallet wallet = server.wallets().create(NewWallet.ethereum().ownedBy(quorum.id()));
        OwnerKey first = OwnerKey.of(pairs.get(0).getPrivate());
        OwnerKey third = OwnerKey.parse("wallet-auth:"
                + Base64.getEncoder().encodeToString(pairs.get(2).getPrivate().getEncoded()));
        ServerClient owners = server.withOwnerKeys(first, third);
        String message = "\"é\" \uD83D\uDE00 \u001f\u007f\n/\u2028";

        assertThatThrownBy(() -> server.withOwnerKeys(first).signing().signMessage(wallet.id(), message))
                .isInstanceOfSatisfying(
                        OmsRequestException.class,
                        refusal -> assertThat(refusal.status()).isEqualTo(401));
        assertThat(List.of(
                        owners.signing().signMessage(wallet.id(), message),
                        owners.signing().signMessage(wallet.id(), message)))
                .allSatisfy(signature -> assertThat(Chain.signer(PersonalMessage.digest(message), signature))
                        .isEqualToIgnoringCase(wallet.address()));
        assertThat(owners.approvals()
                        .removeContact(wallet.id(), Network.LOCAL, Chain.newAddress())
                        .contacts())
                .isEmpty();
        assertThat(owners.wallets().setOwner(wallet.id(), null).ownerId()).isNull();
        owners.wallets().deleteKeyQuorum(quorum.id());
    }

    @Test
    void revokingAKeyCancelsWhatItAskedFor() {
        ServerClient admin = client(Keystead.GUARDED, "guarded-server-key");
        Instant end = Instant.now().plusSeconds(3600).truncatedTo(ChronoUnit.MILLIS);
        ServerKey old = admin.keys().create("Leaked", Set.of(Scope.WALLETS_WRITE), end);
        ServerKey key = admin.keys().rotate(old.id(), Duration.ZERO);
        assertThat(key.expiresAt()).isEqualTo(end);
        assertThat(admin.keys().get(old.id()).status()).isEqualTo(ServerKey.Status.EXPIRED);
        assertThat(key.toString()).doesNotContain(key.secret());
        ServerClient thief = client(Keystead.GUARDED, key.secret());
        String wallet = thief.wallets().create(NewWallet.ethereum()).id();
        AllowancesClient.Change raise =
                thief.allowances().set(wallet, Network.LOCAL, "TEST", BigInteger.TEN.pow(30), Duration.ofDays(1));
        assertThat(raise.approval().state()).isEqualTo("pending");

        assertThat(admin.keys().revokeWithDescendants(key.id()).cancelled()).isEqualTo(1);

        assertThat(admin.approvals().get(raise.approval().id()).state()).isEqualTo("cancelled");
        admin.allowances().set(wallet, Network.LOCAL, "TEST", BigInteger.ZERO, Duration.ofDays(1));
        assertThat(admin.allowances().list(wallet, Network.LOCAL))
                .allMatch(allowance -> allowance.left().signum() == 0);
        assertThatThrownBy(() -> thief.wallets().create(NewWallet.ethereum()))
                .isInstanceOfSatisfying(
                        OmsRequestException.class,
                        refusal -> assertThat(refusal.reason()).contains("AUTH_FAILED"));
    }

    @Test
    void aWebhookIsTestedReplayedRotatedAndDeleted() throws IOException {
        HttpServer endpoint = HttpServer.create(Loopback.address(0), 0);
        endpoint.createContext("/", exchange -> {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        endpoint.start();
        WebhooksClient webhooks = server.webhooks();
        Webhook made =
                webhooks.create(Loopback.httpUrl(endpoint.getAddress().getPort()), "io.keystead.server-key.revoked");
        try {
            String sent = webhooks.sendTest(made.id()).id();
            Eventually.get(
                    () -> webhooks.deliveries(made.id(), Delivery.State.DELIVERED).stream()
                            .map(Delivery::id)
                            .toList(),
                    ids -> assertThat(ids).contains(sent));
            webhooks.replay(made.id(), sent);
            Eventually.get(
                    () -> webhooks.delivery(made.id(), sent).attempts(),
                    attempts -> assertThat(attempts)
                            .extracting(Delivery.Attempt::status)
                            .containsExactly(204, 204));
            assertThat(webhooks.replayFailed(made.id(), made.createdAt()).replayed())
                    .isZero();
            assertThat(webhooks.rotateSecret(made.id(), Duration.ZERO).secret())
                    .startsWith("whsec_")
                    .isNotEqualTo(made.secret());
            assertThat(webhooks.setEnabled(made.id(), false).enabled()).isFalse();
        } finally {
            webhooks.delete(made.id());
            endpoint.stop(0);
        }
        assertThat(webhooks.list()).extracting(Webhook::id).doesNotContain(made.id());
    }

    @Test
    void aDepositIsListedUnderAnExternalIdThatItsWalletGotLater() {
        ServerWallet wallet = server.wallets().create(NewWallet.ethereum());
        chain.faucet().giveTokens(wallet.address(), BigInteger.TEN);
        String customer = UUID.randomUUID().toString();
        server.wallets().setExternalId(wallet.id(), customer);
        DepositFilter filter = DepositFilter.ALL.externalId(customer).network(Network.LOCAL);

        DepositsClient.Page page = Eventually.get(
                () -> server.deposits().list(filter),
                listed -> assertThat(listed.data()).hasSize(1));

        Deposit deposit = server.deposits().get(page.data().get(0).id());
        assertThat(deposit)
                .extracting(Deposit::walletId, Deposit::externalId, Deposit::owner, Deposit::amount, Deposit::symbol)
                .containsExactly(wallet.id(), customer, Deposit.Owner.PROJECT, BigInteger.TEN, "TEST");
        assertThat(deposit.token()).isEqualToIgnoringCase(chain.token());
        assertThat(server.deposits().list(filter, page.nextCursor()).data())
                .noneMatch(later -> later.sequence() <= page.data().get(0).sequence());
        ServerKey narrow = server.keys().create("Reader", Set.of(Scope.WALLETS_READ));
        assertThatThrownBy(
                        () -> client(Keystead.DEV, narrow.secret()).deposits().list(DepositFilter.ALL))
                .hasMessageContaining("owner=project");
    }

    private ServerWallet walletWith(int tokens) {
        String externalId = UUID.randomUUID().toString();
        ServerWallet wallet = server.wallets().create(NewWallet.ethereum().withExternalId(externalId));
        assertThat(server.wallets().findByExternalId(externalId)).contains(wallet);
        chain.faucet().giveTokens(wallet.address(), BigInteger.valueOf(tokens));
        return wallet;
    }

    private ServerClient client(String project, String key) {
        return ServerClient.builder(keystead.url(), project, key).build();
    }
}
