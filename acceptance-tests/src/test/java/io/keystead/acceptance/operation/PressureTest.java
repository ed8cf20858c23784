package io.keystead.acceptance.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class PressureTest {
    private static final String HOLD_SIGNATURES = "begin; lock table signing.audit_record in share mode";
    /** A request with this takes 32 of the 1,024 places. */
    private static final String PADDING = "x".repeat(31 * 32 * 1024);

    private final Keystead keystead;
    private final Replica auth;

    PressureTest(Keystead keystead) {
        this.keystead = keystead;
        auth = keystead.stack().replicas(Service.AUTH).get(1);
    }

    @Test
    void aFullReplicaRefusesAtOnceAndTheRefusedRequestPassesLater() throws Exception {
        User user = keystead.newUser();
        List<Request> filling = IntStream.range(0, 32)
                .mapToObj(i -> large(user).with("X-Forwarded-For", "192.0.2." + i))
                .toList();
        Request late = user.signingRequest();
        CompletableFuture<List<Reply>> held;
        try (Sql database = new Sql(keystead)) {
            database.run(HOLD_SIGNATURES);
            held = CompletableFuture.supplyAsync(() -> Request.race(filling, List.of(auth.url())));
            awaitInProgress(1024);

            Reply shed = late.sendTo(auth.url());

            assertThat(shed.status()).isEqualTo(503);
            assertThat(shed.error().get("retryable").asBoolean()).isTrue();
            assertThat(shed.header("Retry-After")).isEqualTo("1");
            Request.get("/q/health/ready").sendTo(auth.url()).ok();
        }
        held.join().forEach(Reply::ok);
        awaitInProgress(0);
        late.sendTo(auth.url()).ok();
    }

    @Test
    void oneAddressCannotShutTheOthersOut() throws Exception {
        User user = keystead.newUser();
        List<Request> filling = Stream.generate(() -> large(user)).limit(8).toList();
        CompletableFuture<List<Reply>> held;
        try (Sql database = new Sql(keystead)) {
            database.run(HOLD_SIGNATURES);
            held = CompletableFuture.supplyAsync(() -> Request.race(filling, List.of(auth.url())));
            awaitInProgress(256);
            Request listing = user.device().request("ListWallets", Map.of());

            assertThat(listing.sendTo(auth.url()).status()).isEqualTo(503);
            listing.with("X-Forwarded-For", "192.0.2.1").sendTo(auth.url()).ok();
        }
        held.join().forEach(Reply::ok);
    }

    @Test
    void methodsThatNeedNoSignInCannotShutTheOthersOut() throws Exception {
        User user = keystead.newUser();
        String signature =
                user.signingRequest().sendTo(auth.url()).ok().get("signature").asText();
        // No replica remembers this one, so the check must read the locked table.
        String unseenWallet = keystead.newUser().walletId();
        Request check = Request.post(
                        "/rpc/WalletPublic/IsValidMessageSignature",
                        Map.of(
                                "network",
                                "local",
                                "walletId",
                                unseenWallet,
                                "message",
                                "hi",
                                "signature",
                                signature,
                                "padding",
                                PADDING))
                .as(Keystead.DEV);
        List<Request> filling = IntStream.range(0, 8)
                .mapToObj(i -> check.with("X-Forwarded-For", "192.0.2." + i))
                .toList();
        CompletableFuture<List<Reply>> held;
        try (Sql database = new Sql(keystead)) {
            database.run("begin; lock table signing.wallet");
            held = CompletableFuture.supplyAsync(() -> Request.race(filling, List.of(auth.url())));
            awaitInProgress(256);

            assertThat(check.sendTo(auth.url()).status()).isEqualTo(503);
            Request.get("/.well-known/jwks.json").sendTo(auth.url()).ok();
        }
        held.join().forEach(Reply::ok);
    }

    @Test
    void aCallerWhoHangsUpKeepsThePlaceUntilTheWorkEnds() throws Exception {
        Request request = keystead.newUser().signingRequest();
        try (Sql database = new Sql(keystead)) {
            database.run(HOLD_SIGNATURES);
            try (var socket = new Socket(
                    InetAddress.getLoopbackAddress(), URI.create(auth.url()).getPort())) {
                var text = new StringBuilder("POST " + request.path() + " HTTP/1.1\r\nHost: x\r\nContent-Length: "
                        + request.body().length() + "\r\n");
                request.headers().forEach((name, value) -> text.append(name + ": " + value + "\r\n"));
                socket.getOutputStream().write((text + "\r\n" + request.body()).getBytes(StandardCharsets.UTF_8));
                awaitInProgress(1);
                socket.shutdownOutput();
                assertThat(socket.getInputStream().read())
                        .as("the server closes too")
                        .isEqualTo(-1);
            }
            awaitInProgress(1);
        }
        awaitInProgress(0);
    }

    @Test
    void aReplicaThatIsToldToStopFinishesWhatItHasBegun() throws Exception {
        Request request = keystead.newUser().signingRequest();
        CompletableFuture<Reply> begun;
        try (Sql database = new Sql(keystead)) {
            database.run(HOLD_SIGNATURES);
            begun = CompletableFuture.supplyAsync(() -> request.sendTo(auth.url()));
            awaitInProgress(1);

            ProcessHandle.of(auth.pid()).orElseThrow().destroy();

            Eventually.get(
                    () -> Request.get("/q/health/ready").sendTo(auth.url()),
                    reply -> assertThat(reply.status()).isEqualTo(503));
            assertThat(begun).isNotDone();
        } finally {
            Eventually.get(auth::isAlive, alive -> assertThat(alive).isFalse());
            auth.start();
        }
        assertThat(begun.join().ok().get("signature").asText()).hasSize(132);
    }

    private static Request large(User user) {
        return user.device()
                .request(
                        "SignMessage",
                        Map.of("network", "local", "walletId", user.walletId(), "message", "hi", "padding", PADDING));
    }

    private void awaitInProgress(int places) {
        Eventually.get(
                () -> Request.get("/q/metrics")
                        .sendTo(auth.url())
                        .body()
                        .lines()
                        .filter(line -> line.startsWith("keystead_requests_in"))
                        .toList(),
                lines -> assertThat(lines).containsExactly("keystead_requests_in_progress " + places + ".0"));
    }
}
