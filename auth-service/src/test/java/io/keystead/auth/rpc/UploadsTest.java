package io.keystead.auth.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.keystead.auth.support.Answer;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.errors.Failures;
import io.quarkus.test.junit.QuarkusTest;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class UploadsTest extends ServiceFixture {
    private static final int MIB = 1024 * 1024;

    private final List<Socket> stalled = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (Socket socket : stalled) {
            socket.close();
        }
        awaitReserved(0);
    }

    @Test
    void stalledUploadsHaveALimitAndShutOutNoSmallRequest() throws IOException {
        for (int i = 0; i < 12; i++) {
            stall("192.0.2.1", "Content-Length: " + MIB);
        }
        awaitReserved(12);
        assertThat(Answer.to(check(5000, "192.0.2.1")).status()).isEqualTo(503);
        Answer.to(check(5000, "192.0.2.2")).ok();

        for (int i = 0; i < 36; i++) {
            stall("198.51.100." + i, "Transfer-Encoding: chunked");
        }
        awaitReserved(48);
        assertThat(Answer.to(check(5000, "192.0.2.2")).header("Retry-After")).isEqualTo("1");
        Answer.to(check(0, "192.0.2.1")).ok();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, MIB})
    void aBodyThatNeverComesIsRefusedInTheEnd(int length) throws IOException {
        Socket socket = stall("192.0.2.1", "Content-Length: " + length);

        assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
                .contains(" 408 ");
        awaitReserved(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSenderWhoHangsUpOrResetsIsNoIncident(boolean resets) throws IOException {
        var logged = new ByteArrayOutputStream();
        var handler = new StreamHandler(logged, new SimpleFormatter());
        Logger log = Logger.getLogger(Failures.class.getName());
        log.addHandler(handler);
        try {
            Socket socket = stall("192.0.2.1", "Content-Length: " + MIB);
            awaitReserved(1);
            socket.setSoLinger(resets, 0);
            socket.close();
            awaitReserved(0);
        } finally {
            log.removeHandler(handler);
            handler.close();
        }

        assertThat(logged.toString(UTF_8)).isEmpty();
    }

    private Socket stall(String client, String framing) throws IOException {
        var socket =
                new Socket(InetAddress.getLoopbackAddress(), URI.create(url()).getPort());
        stalled.add(socket);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.getOutputStream()
                .write("POST /rpc/Wallet/ListWallets HTTP/1.1\r\nHost: x\r\nX-Forwarded-For: %s\r\n%s\r\n\r\n5\r\n{"
                        .formatted(client, framing)
                        .getBytes(UTF_8));
        return socket;
    }

    private HttpRequest.Builder check(int padding, String client) {
        return device().unsigned("/rpc/WalletPublic/IsValidMessageSignature", "{}" + " ".repeat(padding))
                .header("X-Forwarded-For", client);
    }

    private void awaitReserved(int mebibytes) {
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(
                                Answer.to(get("/q/metrics")).response().body().lines())
                        .contains("keystead_uploads_bytes " + (double) (mebibytes * MIB)));
    }
}
