package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.devstack.Service;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@AcceptanceTest
class PublicPortTest {
    private static final String CHECK = "/rpc/WalletPublic/IsValidMessageSignature";
    private static final String BALANCES = "/indexer/local/rpc/Indexer/GetTokenBalances";
    private static final List<String> OPERATIONAL =
            List.of("/q/health/ready", "/q/health/live", "/q/metrics", "/q/openapi");

    private final Keystead keystead;

    PublicPortTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/index.php",
                "/nothing",
                "/rpc/Wallet/Nothing",
                "/rpc/Nothing",
                "/v1/nothing",
                "/.well-known/nothing",
                "/oidc/nothing",
                "/indexer/nothing",
                "/indexer/local/rpc/Indexer/Nothing",
                "/trustlists/no/such/route/at/all",
                "/dev/nothing"
            })
    void anUnknownRouteGetsTheErrorBody(String path) {
        assertThat(send(Request.post(path, "{}").as(Keystead.DEV)).outcome()).isEqualTo("WebrpcBadRoute");
    }

    @ParameterizedTest
    @ValueSource(strings = {CHECK, BALANCES})
    void badRequestsGetTheErrorBody(String path) {
        Request request = Request.post(path, "{}").as(Keystead.DEV);

        assertThat(send(request.withBody("{\"a\":")).outcome()).isEqualTo("WebrpcBadRequest");
        assertThat(send(request.withBody("[".repeat(100_000))).outcome()).isEqualTo("WebrpcBadRequest");
        assertThat(send(request).error().at("/details/field").asText()).isNotEmpty();
        assertThat(send(Request.get(path).as(Keystead.DEV)).outcome()).isEqualTo("WebrpcBadMethod");
        assertThat(send(Request.post(path, "{}")).error().path("status").asInt())
                .isEqualTo(401);
        assertThat(send(request.as("unknown")).error().path("status").asInt()).isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {CHECK, BALANCES})
    void aBodyMayHaveOneMebibyte(String path) {
        Request request = Request.post(path, "{}" + " ".repeat(1024 * 1024 - 2)).as(Keystead.DEV);

        assertThat(send(request).outcome()).isEqualTo("InvalidRequest");
        assertThat(send(request.withBody(request.body() + " "))
                        .error()
                        .path("status")
                        .asInt())
                .isEqualTo(413);
    }

    @Test
    void aRequestThatWasChangedAfterSigningIsRefused() {
        Request request = keystead.newUser().signingRequest();

        assertThat(send(request.withBody(request.body().replace("hello", "hellp")))
                        .outcome())
                .isEqualTo("InvalidSignature");
        assertThat(send(request.as(Keystead.GUARDED)).outcome()).isEqualTo("Unauthorized");
        assertThat(send(request).outcome()).isEqualTo(Reply.OK);
    }

    @Test
    void healthMetricsAndOpenApiAreOnEachServicesOwnPort() {
        assertThat(keystead.stack().replicas()).hasSize(5).allSatisfy(replica -> {
            assertThat(OPERATIONAL)
                    .allSatisfy(path -> assertThat(
                                    Request.get(path).sendTo(replica.url()).status())
                            .as("%s %s", replica.name(), path)
                            .isEqualTo(200));
            assertThat(Request.get("/q/metrics").sendTo(replica.url()).body()).contains("keystead_outbox_lag_seconds");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "/rpc/..", "/rpc/%2e%2e", "/rpc/..;", "/indexer/..", "/trustlists/..", "/mcp/..", "/dev/.."})
    void nothingOperationalOrInternalIsPublic(String prefix) {
        Stream<Request> requests = Stream.concat(
                Stream.concat(OPERATIONAL.stream(), Stream.of("/q/relayers")).map(path -> Request.get(prefix + path)),
                Stream.of("/internal/Wallet/ListWallets", "/internal/verdicts")
                        .map(path -> Request.post(prefix + path, "{}")));

        assertThat(requests)
                .allSatisfy(request ->
                        assertThat(send(request.as(Keystead.DEV)).outcome()).isEqualTo("WebrpcBadRoute"));
    }

    @Test
    void identityHeadersFromOutsideCountForNothing() {
        User owner = keystead.newUser();
        String ownerId = keystead.events()
                .await("wallets", owner.walletId(), seen -> assertThat(seen).hasSize(1))
                .get(0)
                .text("userId");
        String claim = "{\"projectId\":\"dev\",\"userId\":\"" + ownerId + "\",\"credentialId\":\"x\",\"scope\":{}}";
        User other = keystead.newUser();

        for (String url : List.of(keystead.url(), keystead.authReplicas().get(0))) {
            Reply listed = other.device()
                    .request("ListWallets", Map.of())
                    .with("Keystead-Caller", claim)
                    .sendTo(url);
            assertThat(listed.ok().findValuesAsText("address")).containsExactly(other.address());
        }
        Reply direct = Request.post("/internal/Wallet/ListWallets", "{}")
                .with("Keystead-Caller", claim)
                .with("Keystead-Project", "dev")
                .sendTo(keystead.stack().replicas(Service.SIGNING).get(0).url());
        assertThat(direct.error().path("status").asInt()).isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/rpc/Wallet/SignMessage", BALANCES})
    void aBrowsersPreflightPasses(String path) {
        String headers = "content-type,oms-wallet-signature,webrpc,x-access-key";

        Reply reply = send(new Request(
                "OPTIONS",
                path,
                Map.of(
                        "Origin",
                        "http://localhost:3000",
                        "Access-Control-Request-Method",
                        "POST",
                        "Access-Control-Request-Headers",
                        headers),
                ""));

        assertThat(reply.outcome()).isEqualTo(Reply.OK);
        assertThat(reply.header("Access-Control-Allow-Origin")).isIn("http://localhost:3000", "*");
        assertThat(reply.header("Access-Control-Allow-Headers").toLowerCase(Locale.ROOT))
                .contains(headers.split(",", -1));
    }

    private Reply send(Request request) {
        return request.sendTo(keystead.url());
    }
}
