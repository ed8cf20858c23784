package io.keystead.signing.signatures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.Bundle;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.internal.VersionedPaths;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.LocalPostgres;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BundlesTest extends ServiceTest {
    private static final String PATH = "/internal/bundles/SignMessage";

    private record Asked(User user, String body) {
        Bundle.Call call() {
            return new Bundle.Call(user.caller(), null, Base64.getEncoder().encodeToString(body.getBytes(UTF_8)));
        }
    }

    @Test
    void eachCallGetsWhatItWouldHaveGotAloneAndOnlySignaturesAreRecorded() {
        TestWallet first = wallet("sponsored");
        TestWallet second = wallet("sponsored");
        TestWallet locked = wallet("sponsored");
        sql("insert into wallet_guard (wallet_id, locked) values (?, true)", locked.id());
        User session = first.user().scoped(new Scope(UUID.fromString(first.id()), chain.id(), UUID.randomUUID()));
        List<Asked> asked = List.of(
                new Asked(first.user(), body(first, "héllo 世界")),
                new Asked(second.user(), body(first, "another's wallet")),
                new Asked(session, body(first, "a session")),
                new Asked(locked.user(), body(locked, "locked")),
                new Asked(first.user(), ""),
                new Asked(first.user(), "{}"),
                new Asked(first.user(), "\"}]}"),
                new Asked(first.user(), "{\"message\":\"a\",\"message\":\"b\"}"),
                new Asked(second.user(), "\uFEFF" + body(second, "after a BOM")));

        List<Reply> replies = send(asked.stream().map(Asked::call).toList());

        assertThat(replies).extracting(Reply::status).containsExactly(200, 404, 401, 401, 400, 400, 400, 400, 200);
        assertThat(sql(
                        "select key_id from audit_record where key_id in (?, ?, ?)",
                        first.id(),
                        second.id(),
                        locked.id()))
                .containsExactlyInAnyOrder(first.id(), second.id());
        assertThat(replies)
                .containsExactlyElementsOf(asked.stream()
                        .map(each -> each.user().post("/internal/Wallet/SignMessage", each.body()))
                        .toList());
    }

    @Test
    void bytesAreSignedAtTheVersionedPathsInABundleAndAlone() {
        TestWallet wallet = wallet("sponsored");
        var hex = new Asked(wallet.user(), body(wallet, "0x6869").replace("}", ",\"encoding\":\"hex\"}"));
        JsonNode ofText = wallet.call("SignMessage", "message", "hi").ok();
        String alone = VersionedPaths.of("/internal/Wallet/SignMessage");

        JsonNode bundled = wallet.user()
                .post(VersionedPaths.of(PATH), Json.text(new Bundle(List.of(hex.call()))))
                .ok();

        assertThat(bundled.at("/answers/0/body").asText()).isEqualTo(ofText.toString());
        assertThat(wallet.user().post(alone, hex.body() + " ".repeat(200_000)).ok())
                .isEqualTo(ofText);
        User.send(User.request(alone).POST(HttpRequest.BodyPublishers.ofString(hex.body())))
                .refused(401, 7207, "AUTH_REQUIRED");
        awaitPermits(0);
    }

    @Test
    void eachCallsEventContinuesThatCallsTrace() {
        List<TestWallet> wallets = List.of(wallet("sponsored"), wallet("sponsored"));

        send(wallets.stream()
                .map(wallet -> new Bundle.Call(
                        wallet.user().caller(),
                        "00-" + traceId(wallet) + "-00f067aa0ba902b7-01",
                        call(wallet).body()))
                .toList());

        assertThat(wallets)
                .allSatisfy(wallet -> assertThat(events("keystead.signatures", wallet.id()))
                        .singleElement()
                        .satisfies(event ->
                                assertThat(event.get("traceparent").asText()).contains(traceId(wallet))));
    }

    @Test
    void aBundleTakesAPermitForEachCallUntilItIsAnswered() throws SQLException {
        List<Bundle.Call> calls = Collections.nCopies(32, call(wallet("sponsored")));
        CompletableFuture<List<Reply>> replies;
        try (Connection blocker =
                        DriverManager.getConnection(postgres.jdbcUrl(), LocalPostgres.USER, LocalPostgres.PASSWORD);
                Statement statement = blocker.createStatement()) {
            statement.execute("begin; lock table signing.audit_record");
            replies = CompletableFuture.supplyAsync(() -> send(calls));
            awaitPermits(32);
        }

        assertThat(replies.join()).hasSize(32).allSatisfy(Reply::ok);
        awaitPermits(0);
    }

    @Test
    void aCallThatFailsIsCountedByItsOwnStatus() {
        TestWallet broken = wallet("sponsored");
        sql("update sealed_key set ciphertext = wrapped_data_key where id = ?", broken.id());
        double before = failuresCounted();

        assertThat(send(List.of(call(broken), call(wallet("sponsored")), call(broken))))
                .extracting(Reply::status)
                .containsExactly(500, 200, 500);
        assertThat(failuresCounted()).isEqualTo(before + 2);
    }

    @Test
    void aCallIsToldOfItsOwnUnknownFields() {
        TestWallet wallet = wallet("sponsored");
        var extra = new Asked(wallet.user(), body(wallet, "hello").replace("}", ",\"memo\":1}"));

        JsonNode answers = wallet.user()
                .post(PATH, Json.text(new Bundle(List.of(call(wallet), extra.call()))))
                .ok();

        assertThat(Json.readTrusted(answers.toString(), Bundle.Answers.class).answers())
                .extracting(answer -> answer.status() + " " + answer.ignoredFields())
                .containsExactly("200 null", "200 memo");
    }

    @Test
    void aBundleNeedsTheCallersSecretAndHasALimit() {
        TestWallet wallet = wallet("sponsored");

        User.send(User.request(PATH)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(Json.text(new Bundle(List.of(call(wallet)))))))
                .refused(401, 7207, "AUTH_REQUIRED");
        for (int size : new int[] {0, 33}) {
            wallet.user()
                    .post(PATH, Json.text(new Bundle(Collections.nCopies(size, call(wallet)))))
                    .blames("calls");
        }
        assertThat(sql("select id from audit_record where key_id = ?", wallet.id()))
                .isEmpty();
    }

    /** The request's own identity headers name a stranger, and must count for nothing. */
    private static List<Reply> send(List<Bundle.Call> calls) {
        JsonNode answers =
                User.of("sponsored").post(PATH, Json.text(new Bundle(calls))).ok();
        return Json.readTrusted(answers.toString(), Bundle.Answers.class).answers().stream()
                .map(answer -> new Reply(answer.status(), Json.readTrusted(answer.body(), JsonNode.class)))
                .toList();
    }

    private static Bundle.Call call(TestWallet wallet) {
        return new Asked(wallet.user(), body(wallet, "hello")).call();
    }

    private static String body(TestWallet wallet, String message) {
        return Json.text(Map.of("network", wallet.chain().id(), "walletId", wallet.id(), "message", message));
    }

    private static String traceId(TestWallet wallet) {
        return wallet.id().replace("-", "");
    }

    private static double failuresCounted() {
        return User.get("/q/metrics")
                .lines()
                .filter(line -> line.startsWith("http_server_requests_seconds_count")
                        && line.contains("SERVER_ERROR")
                        && line.contains("/internal/Wallet/SignMessage"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private static void awaitPermits(double count) {
        Waiting.until(
                () -> assertThat(User.get("/q/metrics").lines()).contains("keystead_requests_in_progress " + count));
    }
}
