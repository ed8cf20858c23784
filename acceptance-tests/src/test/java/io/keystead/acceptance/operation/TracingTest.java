package io.keystead.acceptance.operation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Collector;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.devstack.Service;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class TracingTest {
    private static final String ID_HEADER = "Keystead-Trace-Id";
    private final Keystead keystead;
    private final String traceId = Collector.sampledTraceId();

    TracingTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void oneTraceFollowsANewWalletOverHttpAndKafkaToTheIndexer() {
        Reply created = traced(keystead.newUser().device().request("CreateWallet", Map.of("type", "ethereum")))
                .sendTo(keystead.url());
        String walletId = created.ok().at("/wallet/id").asText();

        assertThat(created.header(ID_HEADER)).isEqualTo(traceId);
        Eventually.get(
                () -> keystead.collector().batchesOf(traceId),
                batches -> assertThat(batches)
                        .anySatisfy(
                                batch -> assertThat(batch).contains("auth-service", "POST /rpc/Wallet/CreateWallet"))
                        .anySatisfy(batch ->
                                assertThat(batch).contains("signing-service", "POST /internal/Wallet/CreateWallet"))
                        .anySatisfy(
                                batch -> assertThat(batch).contains("indexer-service", "process keystead.wallets")));
        assertThat(keystead.stack().kafka().read("keystead.wallets"))
                .filteredOn(message -> message.key().equals(walletId))
                .first()
                .satisfies(message -> {
                    String parent = message.headers().get("traceparent");
                    assertThat(parent).matches("00-" + traceId + "-[0-9a-f]{16}-01");
                    assertThat(new ObjectMapper()
                                    .readTree(message.value())
                                    .path("traceparent")
                                    .asText())
                            .isEqualTo(parent);
                });
    }

    @Test
    void requestsThatShareACommitKeepTheirOwnTraces() {
        User user = keystead.newUser();

        List<Reply> replies =
                Request.race(Stream.generate(user::signingRequest).limit(40).toList(), List.of(keystead.url()));

        keystead.events()
                .await("signatures", user.walletId(), seen -> assertThat(seen).hasSize(40));
        assertThat(keystead.stack().kafka().read("keystead.signatures").stream()
                        .filter(message -> message.key().equals(user.walletId()))
                        .map(message -> message.headers().get("traceparent").substring(3, 35))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        replies.stream().map(reply -> reply.header(ID_HEADER)).toList());
    }

    @Test
    void aMalformedParentBeginsANewTraceAndARefusalHasOneToo() {
        Reply refused = Request.post("/rpc/Wallet/ListWallets", "{}")
                .with("traceparent", "00-<b>-x")
                .sendTo(keystead.url());

        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.header(ID_HEADER)).matches("[0-9a-f]{32}").doesNotMatch("0+");
    }

    @Test
    void aFailureIsLoggedAsJsonWithTheTraceOfItsRequest() throws Exception {
        User user = keystead.newUser();
        try (Sql database = new Sql(keystead)) {
            database.run(
                    "update signing.sealed_key set ciphertext = wrapped_data_key where id = '" + user.walletId() + "'");
            assertThat(traced(user.signingRequest()).sendTo(keystead.url()).status())
                    .isEqualTo(500);
        }

        assertThat(Files.readAllLines(
                        keystead.stack().replicas(Service.SIGNING).get(0).log()))
                .filteredOn(line -> line.contains(traceId))
                .singleElement()
                .satisfies(line -> {
                    var entry = new ObjectMapper().readTree(line);
                    assertThat(entry.at("/mdc/traceId").asText()).isEqualTo(traceId);
                    assertThat(entry.path("message").asText()).startsWith("A key could not be sealed or opened");
                });
    }

    private Request traced(Request request) {
        return request.with("traceparent", "00-" + traceId + "-00f067aa0ba902b7-01");
    }
}
