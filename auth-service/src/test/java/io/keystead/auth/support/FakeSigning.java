package io.keystead.auth.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import io.keystead.auth.wallets.Wallet;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.http.IgnoredFields;
import io.keystead.platform.internal.Bundle;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Json;
import io.keystead.platform.json.Page;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Stands where signing-service does and records what reaches it. The acceptance tests run the real pair. */
public final class FakeSigning extends LoopbackServer {
    private static final String BUNDLES = "/internal/bundles/SignMessage";
    private static final String VERSIONED_BUNDLES = "/internal/v2/bundles/SignMessage";

    public record Received(String method, String path, String query, Headers headers, String body) {
        public List<Bundle.Call> calls() {
            return Json.readTrusted(body, Bundle.class).calls();
        }

        /** As the users sent them. */
        Stream<String> bodies() {
            return path.equals(BUNDLES) || path.equals(VERSIONED_BUNDLES)
                    ? calls().stream().map(call -> new String(call.bodyBytes(), UTF_8))
                    : Stream.of(body);
        }
    }

    public final List<Received> received = new CopyOnWriteArrayList<>();

    /** While set, connections are closed with no answer. */
    public volatile boolean down;

    /** While set, requests are recorded and then get no answer. */
    public volatile boolean answersLost;

    /** While set, this is the answer to everything. */
    public volatile ApiException refusal;

    /** While set, a proxy on the way answers 503 in plain text. */
    public volatile boolean behindFailingProxy;

    /** While set, every answer says that these fields were ignored. */
    public volatile String ignoredFields;

    /** While set, it lacks the versioned paths and the server API, as release 0.1.0 does. */
    public volatile boolean released;

    private final Map<UUID, List<Wallet>> wallets = new ConcurrentHashMap<>();

    public List<Received> mentioning(String text) {
        return received.stream()
                .filter(request -> request.bodies().anyMatch(body -> body.contains(text)))
                .toList();
    }

    @Override
    protected void handle(HttpExchange exchange, String body) throws IOException {
        if (down) {
            return;
        }
        if (behindFailingProxy) {
            exchange.sendResponseHeaders(503, 0);
            exchange.getResponseBody().write("no healthy upstream".getBytes(UTF_8));
            return;
        }
        var request = new Received(
                exchange.getRequestMethod(),
                exchange.getRequestURI().getPath(),
                exchange.getRequestURI().getRawQuery(),
                exchange.getRequestHeaders(),
                body);
        received.add(request);
        if (answersLost) {
            return;
        }
        if (!released) {
            exchange.getResponseHeaders().add("Keystead-Server-Api", "1");
        }
        if (ignoredFields != null && !request.path().equals(BUNDLES)) {
            exchange.getResponseHeaders().add(IgnoredFields.HEADER, ignoredFields);
        }
        try {
            reply(exchange, 200, Json.text(answer(request)));
        } catch (ApiException e) {
            reply(exchange, e.body().status(), Json.text(e.body()));
        }
    }

    private Object answer(Received request) {
        if (refusal != null) {
            throw refusal;
        }
        if (released && request.path().matches("/internal/(v2/|server).*")) {
            throw Failures.ofStatus(404);
        }
        return switch (request.path()) {
            case BUNDLES, VERSIONED_BUNDLES ->
                new Bundle.Answers(request.bodies()
                        .map(body -> new Bundle.Answer(200, body, ignoredFields))
                        .toList());
            case "/internal/Wallet/CreateWallet" -> {
                var wallet = new Wallet(
                        UUID.randomUUID(),
                        "ethereum",
                        Secp256k1.address(Secp256k1.newPrivateKey()).toString(),
                        null);
                walletsOf(request).add(wallet);
                yield Map.of("wallet", wallet);
            }
            case "/internal/Wallet/ListWallets" -> Map.of("wallets", walletsOf(request), "page", new Page(50, null));
            case "/internal/Wallet/ListSessions", "/internal/Wallet/EndSessions" -> Map.of("sessions", List.of());
            case "/internal/Wallet/GetWallet" ->
                Map.of(
                        "wallet",
                        walletsOf(request).stream()
                                .filter(wallet ->
                                        request.body().contains(wallet.id().toString()))
                                .findFirst()
                                .orElseThrow(() -> new ApiException(
                                        ErrorCode.WALLET_NOT_FOUND, Reason.WALLET_NOT_FOUND, "No such wallet.")));
            case "/internal/user-wallets/list", "/internal/user-wallets/create" -> Map.of("wallets", List.of());
            case "/internal/server-keys/revoked" -> Map.of("cancelled", 2);
            default -> Map.of("answeredAt", request.path());
        };
    }

    private List<Wallet> walletsOf(Received request) {
        Caller caller = Json.readTrusted(request.headers().getFirst("Keystead-Caller"), Caller.class);
        return wallets.computeIfAbsent(caller.userId(), user -> new CopyOnWriteArrayList<>());
    }
}
