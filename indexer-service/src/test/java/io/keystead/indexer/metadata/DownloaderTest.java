package io.keystead.indexer.metadata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.addresses.PublicAddresses;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.SelfSigned;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.PfxOptions;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every name leads to this test's own server. The address of "inside.test" plays the private one. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DownloaderTest {
    private final Vertx vertx = Vertx.vertx();
    private final List<String> hostsAsked = new CopyOnWriteArrayList<>();
    private PfxOptions certificate;
    private int port;

    @BeforeAll
    void serve(@TempDir Path folder) {
        certificate = new PfxOptions()
                .setPath(SelfSigned.keystore(folder, "public.test", "inside.test", "mixed.test"))
                .setPassword(SelfSigned.PASSWORD);
        port = vertx.createHttpServer(new HttpServerOptions().setSsl(true).setKeyCertOptions(certificate))
                .requestHandler(this::answer)
                .listen(0, Loopback.HOST)
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
    }

    @AfterAll
    void stop() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aPublicDocumentIsReadThroughARedirect() {
        assertThat(download("public.test", "/to/public.test", DownloaderTest::playsPublic))
                .isEqualTo("{}");
    }

    @ParameterizedTest
    @CsvSource({"inside.test, /", "mixed.test, /", "public.test, /to/inside.test"})
    void aPrivateAddressIsNeverAskedWhetherNamedResolvedOrRedirectedTo(String host, String path) {
        assertThatThrownBy(() -> download(host, path, DownloaderTest::playsPublic))
                .hasMessageContaining("private address");

        assertThat(hostsAsked).doesNotContain("inside.test", "mixed.test");
    }

    @Test
    void theRealGuardRefusesThisServer() {
        assertThatThrownBy(() -> download("public.test", "/", PublicAddresses::isPublic))
                .hasMessageContaining("private address");
    }

    @ParameterizedTest
    @CsvSource({"/large, larger than", "/slow, no answer in time", "/loop, more than 3 redirects"})
    void sizeTimeAndRedirectsAreLimited(String path, String message) {
        assertThatThrownBy(() -> download("public.test", path, DownloaderTest::playsPublic))
                .hasMessageContaining(message);
    }

    private String download(String host, String path, Predicate<InetAddress> allowed) {
        Duration limit = Duration.ofSeconds(path.equals("/slow") ? 1 : 20);
        return new Downloader(
                        vertx,
                        new HttpClientOptions().setTrustOptions(certificate),
                        DownloaderTest::resolve,
                        allowed,
                        limit)
                .download((MetadataLocation.Remote)
                        MetadataLocation.of("https://" + host + ":" + port + path, null, false))
                .await()
                .atMost(Duration.ofSeconds(30));
    }

    private static InetAddress[] resolve(String host) throws UnknownHostException {
        byte[] loopback = {127, 0, 0, 1};
        InetAddress own = InetAddress.getByAddress(host, loopback);
        return host.equals("mixed.test")
                ? new InetAddress[] {own, InetAddress.getByAddress("inside.test", loopback)}
                : new InetAddress[] {own};
    }

    private static boolean playsPublic(InetAddress address) {
        return !address.getHostName().equals("inside.test");
    }

    private void answer(HttpServerRequest request) {
        hostsAsked.add(request.authority().host());
        var response = request.response();
        switch (request.path()) {
            case "/" -> response.end("{}");
            case "/large" -> response.end(" ".repeat(Downloader.MAX_BYTES + 1));
            case "/slow" -> response.setChunked(true).write("{");
            case "/loop" ->
                response.setStatusCode(302).putHeader("Location", "/loop").end();
            default ->
                response.setStatusCode(302)
                        .putHeader("Location", "https://" + request.path().substring("/to/".length()) + ":" + port)
                        .end();
        }
    }
}
