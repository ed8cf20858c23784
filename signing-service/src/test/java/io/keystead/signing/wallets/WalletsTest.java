package io.keystead.signing.wallets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.testbed.ServiceResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WalletsTest extends ServiceTest {
    private final User user = User.of("sponsored");

    @Test
    void walletsAreListedOldestFirstInPages() {
        List<String> made =
                Stream.generate(() -> user.newWallet(chain).id()).limit(3).toList();

        JsonNode first =
                user.call("ListWallets", Map.of("page", Map.of("limit", 2))).ok();
        JsonNode second =
                user.call("ListWallets", Map.of("page", first.get("page"))).ok();

        assertThat(first.get("wallets").findValuesAsText("id")).isEqualTo(made.subList(0, 2));
        assertThat(second.get("wallets").findValuesAsText("id")).isEqualTo(made.subList(2, 3));
        assertThat(second.at("/page/cursor").asText()).isEmpty();
    }

    @Test
    void aNewWalletIsAnEventAndKeepsItsReferenceAsText() {
        String reference = "'); drop table wallet; <b>";
        JsonNode wallet = user.call("CreateWallet", Map.of("type", " Ethereum ", "reference", reference))
                .ok()
                .get("wallet");
        String id = wallet.get("id").asText();

        assertThat(user.call("UseWallet", Map.of("walletId", id.toUpperCase(Locale.ROOT)))
                        .ok()
                        .get("wallet"))
                .isEqualTo(wallet);
        assertThat(wallet.get("reference").asText()).isEqualTo(reference);
        assertThat(events("keystead.wallets", id)).singleElement().satisfies(event -> {
            assertThat(event.get("specversion").asText()).isEqualTo("1.0");
            assertThat(event.get("type").asText()).endsWith("wallet.created");
            assertThat(event.at("/data/address")).isEqualTo(wallet.get("address"));
        });
    }

    @Test
    void parallelRequestsCannotPassTheWalletLimit() {
        List<Integer> statuses = inParallel(
                12, i -> user.call("CreateWallet", Map.of("type", "ethereum")).status());

        assertThat(statuses).filteredOn(status -> status == 200).hasSize(5);
        assertThat(statuses).allMatch(status -> status < 500);
    }

    @Test
    void anotherUsersWalletAndTransactionAreNotFound() {
        TestWallet wallet = richWallet();
        Payment payment = wallet.quote("native", payee, 1);
        Caller owner = wallet.user().caller();
        User sameIdElsewhere =
                new User(new Caller("thrifty", owner.userId(), owner.credentialId(), Scope.FULL, "owner@example.com"));

        for (User stranger : List.of(user, sameIdElsewhere)) {
            wallet.as(stranger).call("UseWallet").refused(404, 7300, "WALLET_NOT_FOUND");
            wallet.as(stranger).call("SignMessage", "message", "x").refused(404, 7300, "WALLET_NOT_FOUND");
            wallet.as(stranger).prepare("native", payee, 1, "0x").refused(404, 7300, "WALLET_NOT_FOUND");
            new Payment(stranger, payment.quote()).execute().refused(404, 7308, "TX_NOT_FOUND");
            new Payment(stranger, payment.quote()).status().refused(404, 7308, "TX_NOT_FOUND");
        }
    }

    @Test
    void badInputNamesItsField() {
        user.call("CreateWallet", Map.of()).blames("type");
        user.call("CreateWallet", Map.of("type", "dogecoin")).blames("type").refused(400, 7303, "INVALID_REQUEST");
        user.call("CreateWallet", Map.of("type", "ethereum", "reference", "a\0b"))
                .blames("reference");
        user.call("ListWallets", Map.of("page", Map.of("cursor", "?"))).blames("page.cursor");
        user.call("ListWallets", Map.of("page", Map.of("limit", "many"))).blames("page.limit");
    }

    @Test
    void everyRefusalHasTheOneErrorBody() {
        for (String malformed : List.of(
                "", "{", "[]", "null", "{\"type\":\"ethereum\"} {}", "{\"type\":\"ethereum\",\"type\":\"b\"}")) {
            user.post("/internal/Wallet/CreateWallet", malformed).refused(400, -4, "INVALID_REQUEST");
        }
        user.post("/internal/Wallet/CreateWallet", " ".repeat(1024 * 1024 + 1)).refused(413, -4, "INVALID_REQUEST");
        user.post("/internal/Wallet/Nothing", "{}").refused(404, -2, "NOT_FOUND");
        user.post("/rpc/Wallet/CreateWallet", "{}").refused(404, -2, "NOT_FOUND");
        User.send(User.request("/internal/Wallet/ListWallets")
                        .header("Keystead-Caller-Secret", ServiceResource.AUTH_CALLER_SECRET))
                .refused(405, -3, "INVALID_REQUEST");
        user.post("/internal/Wallet/ListWallets", "\uFEFF{}").ok();
    }

    @Test
    void onlyAuthServiceIsAdmitted() {
        User.send(User.request("/internal/Wallet/ListWallets")
                        .header("Keystead-Caller-Secret", ServiceResource.SIGNING_CALLER_SECRET)
                        .header("Keystead-Caller", Json.text(user.caller()))
                        .POST(HttpRequest.BodyPublishers.ofString("{}")))
                .refused(401, 7207, "AUTH_REQUIRED");
    }

    @Test
    void operatorsGetHealthMetricsAndOpenApi() {
        assertThat(User.send(User.request("/q/health/ready")).ok().get("status").asText())
                .isEqualTo("UP");
        assertThat(User.get("/q/metrics")).contains("keystead_relayer_balance", "keystead_outbox_lag_seconds");
        assertThat(User.get("/q/openapi")).contains("/internal/Wallet/SignMessage");
    }
}
