package io.keystead.acceptance.x402;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.SecondReplicas;
import io.keystead.client.server.FacilitatorClient;
import io.keystead.client.server.FacilitatorClient.Requirements;
import io.keystead.client.server.FacilitatorClient.Settlement;
import io.keystead.client.server.ServerClient;
import io.keystead.devstack.Replica;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.testbed.NodeRpc;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class FacilitatorTest {
    private static final BigInteger PRICE = BigInteger.valueOf(10_000);
    private static final int PAYMENTS = 3;
    private static final int REPEATS = 6;

    private final Keystead keystead;
    private final Faucet usdc;
    private final Requirements terms;
    private final byte[] buyer = new byte[32];
    private final ExecutorService threads = Executors.newCachedThreadPool();

    FacilitatorTest(Keystead keystead) {
        this.keystead = keystead;
        usdc = keystead.dev().usdcFaucet();
        terms = new Requirements(
                "exact",
                "eip155:31337",
                PRICE,
                keystead.dev().info().evm().usdc(),
                Chain.newAddress(),
                60,
                new FacilitatorClient.TokenDomain("USD Coin", "2"));
        new SecureRandom().nextBytes(buyer);
    }

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    @Test
    void theUnmodifiedX402PackagesBuyAndSell() {
        assertThat(Command.nodeTests("x402-facilitator", keystead, "x402/suite.ts"))
                .contains("# fail 0")
                .containsPattern("# pass [1-9]");
    }

    @Test
    void aPaymentSucceedsOnceOnTwoReplicasEvenIfOneIsKilled() {
        usdc.giveTokens(Secp256k1.address(buyer).toString(), Faucet.tokens("1"));
        try (var others = SecondReplicas.start(keystead)) {
            FacilitatorClient first = clientOf(keystead.url());
            FacilitatorClient second = clientOf(others.auth().url());
            assertThat(second.supported()).isEqualTo(first.supported());
            assertThat(second.supported().kinds())
                    .containsExactly(new FacilitatorClient.Kind(2, "exact", terms.network()));

            race(List.of(first, second));
            killWhileItWaits(others.signing(), second, first);

            assertThat(usdc.tokenBalance(terms.payTo())).isEqualTo(PRICE.multiply(BigInteger.valueOf(PAYMENTS + 1)));
        }
    }

    private void race(List<FacilitatorClient> replicas) {
        List<JsonNode> payments =
                IntStream.range(0, PAYMENTS).mapToObj(this::payment).toList();
        assertThat(replicas.get(1).verify(payments.get(0), terms).isValid()).isTrue();

        List<List<CompletableFuture<Settlement>>> races = payments.stream()
                .map(payment -> IntStream.range(0, REPEATS)
                        .mapToObj(i -> settleAside(replicas.get(i % 2), payment))
                        .toList())
                .toList();

        assertThat(races)
                .allSatisfy(race -> assertThat(race.stream().map(CompletableFuture::join))
                        .filteredOn(Settlement::success)
                        .hasSize(1));
    }

    private void killWhileItWaits(Replica doomed, FacilitatorClient atDoomed, FacilitatorClient survivor) {
        NodeRpc node = keystead.chain().node();
        JsonNode payment = payment(PAYMENTS);
        String hash;
        node.rpc("evm_setAutomine", false);
        try {
            CompletableFuture<Settlement> lost = settleAside(atDoomed, payment);
            hash = Eventually.get(
                            () -> node.rpc("txpool_content").path("pending").findValuesAsText("hash"),
                            pooled -> assertThat(pooled).hasSize(1))
                    .get(0);
            doomed.kill();
            assertThat(lost).failsWithin(Duration.ofMinutes(1));
            node.rpc("evm_mine");
        } finally {
            node.rpc("evm_setAutomine", true);
        }

        Settlement learned = Eventually.get(
                () -> survivor.settle(payment, terms),
                answer -> assertThat(answer.isPending()).isFalse());

        assertThat(learned)
                .extracting(Settlement::success, Settlement::transaction)
                .containsExactly(true, hash);
        assertThat(survivor.settle(payment, terms).errorReason()).isEqualTo("invalid_exact_evm_nonce_already_used");
        awaitEventOf(hash);
    }

    private void awaitEventOf(String hash) {
        String wallet = keystead.server(Keystead.DEV)
                .get("/transactions?hash=" + hash)
                .ok()
                .at("/data/0/wallet_id")
                .asText();
        keystead.events()
                .await(
                        "transactions",
                        wallet,
                        seen -> assertThat(seen)
                                .filteredOn(event -> event.type().equals("transaction.executed"))
                                .extracting(event -> event.text("txnHash"))
                                .contains(hash));
    }

    private CompletableFuture<Settlement> settleAside(FacilitatorClient replica, JsonNode payment) {
        return CompletableFuture.supplyAsync(() -> replica.settle(payment, terms), threads);
    }

    private JsonNode payment(int nonce) {
        var authorization = new TransferAuthorization(
                new TransferAuthorization.Domain(
                        "USD Coin", "2", BigInteger.valueOf(31_337), Address.parse(terms.asset())),
                Secp256k1.address(buyer),
                Address.parse(terms.payTo()),
                PRICE,
                BigInteger.ZERO,
                BigInteger.valueOf(Instant.now().getEpochSecond() + 600),
                Bytes.of(Words.of(nonce)));
        Bytes signature =
                Secp256k1.sign(authorization.typedData().digest(), buyer).toBytes();
        ObjectNode payload = JsonNodeFactory.instance.objectNode().put("x402Version", 2);
        payload.putObject("accepted").put("scheme", terms.scheme()).put("network", terms.network());
        payload.putObject("payload")
                .put("signature", signature.toString())
                .set("authorization", authorization.message());
        return payload;
    }

    private static FacilitatorClient clientOf(String url) {
        return ServerClient.builder(url, Keystead.DEV, "dev-server-key").build().x402();
    }
}
