package io.keystead.acceptance.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.Staff;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.transactions.ContractCall;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class StaffTest {
    private static final String DESK = "desk";
    private static final String ANY_ID = "00000000-0000-4000-8000-000000000000";

    private final Keystead keystead;
    private final Server backend;

    StaffTest(Keystead keystead) {
        this.keystead = keystead;
        this.backend = keystead.server(DESK);
    }

    /** Goes through the whole server API, so a new route stays closed to staff until it is named here too. */
    @Test
    void eachRoleReachesExactlyItsRoutes() throws IOException {
        List<String> viewer = List.of(
                "GET /users/ID",
                "GET /users/ID/status",
                "GET /users/ID/balances",
                "GET /users/ID/devices",
                "GET /users/ID/approvals",
                "POST /users/email/address",
                "POST /users/custom_auth/id",
                "POST /users/wallet/address",
                "GET /support_actions",
                "GET /wallets",
                "GET /wallets/ID",
                "GET /wallets/ID/balance",
                "GET /wallets/ID/activity",
                "GET /wallets/ID/protection",
                "GET /wallets/ID/allowances",
                "GET /transactions",
                "GET /transactions/ID",
                "GET /approvals/ID",
                "GET /statistics/sign_ups",
                "GET /statistics/sends",
                "GET /sponsor_spending",
                "GET /relayers",
                "GET /trustlists",
                "GET /trustlists/0/entries");
        List<String> support = plus(
                viewer,
                "POST /transactions/ID/cancel",
                "POST /transactions/ID/speed_up",
                "POST /users/ID/freeze",
                "POST /users/ID/unfreeze",
                "POST /users/ID/email_change",
                "POST /users/ID/email_change/cancel",
                "POST /users/ID/erasure/cancel");
        List<String> admin = plus(
                support,
                "POST /users/ID/erasure",
                "GET /users",
                "GET /keys",
                "GET /keys/ID",
                "POST /keys/ID/revoke",
                "GET /webhooks",
                "GET /webhooks/ID",
                "PATCH /webhooks/ID",
                "GET /webhooks/ID/deliveries",
                "GET /webhooks/ID/deliveries/ID",
                "POST /webhooks/ID/deliveries/ID/replay",
                "POST /webhooks/ID/replay",
                "POST /webhooks/ID/test",
                "GET /staff_audit");

        assertThat(routesOpenTo("viewer")).containsExactlyInAnyOrderElementsOf(viewer);
        assertThat(routesOpenTo("support")).containsExactlyInAnyOrderElementsOf(support);
        assertThat(routesOpenTo("admin")).containsExactlyInAnyOrderElementsOf(admin);
    }

    @Test
    void anAdminCanSwitchAWebhookOffButNotMoveIt() {
        Staff admin = Staff.signIn(keystead, DESK, "admin");
        // The stack's own proxy, which answers 404 there.
        JsonNode made = backend.post("/webhooks", Map.of("url", keystead.url() + "/hook"))
                .ok();
        String path = "/webhooks/" + made.get("id").asText();
        try {
            for (Map<String, ?> change : List.<Map<String, ?>>of(
                    Map.of("url", keystead.url() + "/other"), Map.of("enabled", true, "events", List.of("*")))) {
                assertThat(send(admin.request("PATCH", path, change)).status()).isEqualTo(403);
            }
            JsonNode changed =
                    send(admin.request("PATCH", path, Map.of("enabled", false))).ok();

            assertThat(changed.get("enabled").asBoolean()).isFalse();
            assertThat(changed.get("url")).isEqualTo(made.get("url"));
            assertThat(changed.get("server_key_id")).isEqualTo(made.get("server_key_id"));
            assertThat(changed.has("secret")).isFalse();
        } finally {
            backend.delete(path).ok();
        }
    }

    @Test
    void theCookieCountsOnlyFromTheConsolesOwnPageAndForItsProject() {
        Staff browser = Staff.signedOut(keystead, DESK);
        Reply signedIn = browser.console("sign-in", browser.visitProvider("admin", "{}"));
        assertThat(signedIn.header("Set-Cookie").toLowerCase(Locale.ROOT)).contains("httponly", "samesite=strict");
        Staff admin = browser.with(signedIn);
        Request read = admin.request("GET", "/keys", Map.of());
        keystead.authReplicas().forEach(replica -> read.sendTo(replica).ok());

        assertThat(send(Request.get(read.path()).with("Cookie", admin.cookie())).status())
                .isEqualTo(401);
        // The project dev allows every origin to call its wallet API.
        for (Request request : List.of(read, Request.post("/console/api/sign-out", "{}"))) {
            for (String method : List.of(request.method(), "OPTIONS")) {
                Reply foreign = send(new Request(method, request.path(), request.headers(), "")
                        .with("Origin", "https://app.example.com"));
                assertThat(foreign.status()).isEqualTo(403);
                assertThat(foreign.header("Access-Control-Allow-Origin")).isEmpty();
            }
        }
        Staff elsewhere = new Staff(keystead.url(), Keystead.DEV, admin.cookie().replace("-desk=", "-dev="));
        Reply refused = send(elsewhere
                .request("GET", "/keys", Map.of())
                .with("Authorization", keystead.server(Keystead.DEV).authorization()));
        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.header("WWW-Authenticate")).isEmpty();
        assertThat(admin.get("/users/" + userId(Keystead.DEV, keystead.newUser().email()))
                        .status())
                .isEqualTo(404);

        Reply page = send(Request.get("/console/"));
        assertThat(page.header("Content-Security-Policy"))
                .contains("frame-ancestors 'none'")
                .isEqualTo(send(Request.get("/wallet/")).header("Content-Security-Policy"));
    }

    @Test
    void onlyStaffSignInAndEachSignInWorksOnce() {
        Staff browser = Staff.signedOut(keystead, DESK);
        String vouched = "{\"email\": \"%s\", \"email_verified\": %s}";
        for (String claims : List.of(
                "{}",
                vouched.formatted("by-email@example.com", false),
                // This member is named by a subject.
                vouched.formatted("admin@example.com", true))) {
            assertThat(browser.console("sign-in", browser.visitProvider("stranger", claims))
                            .status())
                    .isEqualTo(403);
        }
        Map<String, String> answer = browser.visitProvider("anyone", vouched.formatted("By-Email@example.com", true));
        Staff viewer = browser.with(browser.console("sign-in", answer));
        assertThat(viewer.console("session", Map.of()).ok().at("/staff/role").asText())
                .isEqualTo("viewer");
        assertThat(browser.console("sign-in", answer)
                        .error()
                        .at("/details/field")
                        .asText())
                .isEqualTo("attempt");

        Map<String, String> stolenCode = Map.of(
                "attempt", browser.visitProvider("stranger", "{}").get("attempt"),
                "code", browser.visitProvider("admin", "{}").get("code"));
        assertThat(browser.console("sign-in", stolenCode).status()).isEqualTo(400);
    }

    @Test
    void signingOutEndsEveryBrowsersSession() {
        Staff own = Staff.signIn(keystead, DESK, "support");
        Staff other = Staff.signIn(keystead, DESK, "support");
        Staff colleague = Staff.signIn(keystead, DESK, "viewer");

        own.console("sign-out", Map.of()).ok();

        assertThat(own.get("/relayers").status()).isEqualTo(401);
        assertThat(other.get("/relayers").status()).isEqualTo(401);
        colleague.get("/relayers").ok();
    }

    @Test
    void theRecordSaysWhoLookedAtAUserAndHoldsNoneOfTheirData() {
        String email = keystead.newUser(DESK).email();
        String id = userId(DESK, email);
        Staff viewer = Staff.signIn(keystead, DESK, "viewer");

        viewer.post("/users/email/address", Map.of("address", email)).ok();
        viewer.get("/users/" + id).ok();
        assertThat(viewer.post("/users/" + id + "/freeze", Map.of("reason", email))
                        .status())
                .isEqualTo(403);
        assertThat(viewer.get("/users/" + email + "?user_id=" + email).status()).isEqualTo(403);

        Eventually.get(
                () -> entries("subject_id=" + id),
                found -> assertThat(found)
                        .containsExactly(
                                "viewer@example.com freeze 403",
                                "viewer@example.com read_user 200",
                                "viewer@example.com read_user 200"));
        Eventually.get(
                () -> entries("staff_email=Viewer@example.com&limit=5"),
                found -> assertThat(found)
                        .startsWith("viewer@example.com other 403")
                        .endsWith("viewer@example.com sign_in_oidc 200"));
        assertThat(backend.get("/staff_audit").body()).doesNotContain(email.replaceFirst("@.*", ""));
        assertThat(keystead.server(Keystead.DEV)
                        .get("/staff_audit?subject_id=" + id)
                        .ok()
                        .get("data"))
                .isEmpty();
        assertThat(backend.newKey("users:read").get("/staff_audit").status()).isEqualTo(403);
    }

    @Test
    void signUpsAndSendsAreCountedByDayForTheirOwnProject() {
        List<Long> before = List.of(total(DESK, "sign_ups"), total(DESK, "sends"));
        List<Long> others = List.of(total(Keystead.DEV, "sign_ups"), total(Keystead.DEV, "sends"));

        User user = keystead.newUser(DESK);
        keystead.dev().faucet().giveTokens(user.address(), Faucet.tokens("2"));
        user.wallet()
                .callContract(ContractCall.tokenTransfer(
                        Network.LOCAL, keystead.chain().token(), Chain.newAddress(), Faucet.tokens("1")));
        JsonNode wallet =
                backend.post("/wallets", Map.of("chain_type", "ethereum")).ok();
        keystead.dev().faucet().giveTokens(wallet.get("address").asText(), Faucet.tokens("1"));
        backend.post(
                        "/wallets/" + wallet.get("id").asText() + "/payments",
                        Map.of("caip2", "local", "to", user.address(), "token", "TEST", "amount", "1", "sponsor", true),
                        UUID.randomUUID().toString())
                .ok();

        assertThat(List.of(total(DESK, "sign_ups"), total(DESK, "sends")))
                .containsExactly(before.get(0) + 1, before.get(1) + 2);
        assertThat(List.of(total(Keystead.DEV, "sign_ups"), total(Keystead.DEV, "sends")))
                .isEqualTo(others);
        assertThat(backend.get("/statistics/sends?days=367")
                        .error()
                        .at("/details/field")
                        .asText())
                .isEqualTo("days");
    }

    private long total(String project, String series) {
        JsonNode days = keystead.server(project)
                .get("/statistics/" + series + "?days=7")
                .ok()
                .get("data");
        assertThat(days).hasSize(7);
        return days.valueStream().mapToLong(day -> day.get("count").asLong()).sum();
    }

    private List<String> entries(String query) {
        return backend.get("/staff_audit?" + query)
                .ok()
                .get("data")
                .valueStream()
                .map(entry -> entry.path("staff_email").asText() + " "
                        + entry.path("action").asText() + " "
                        + entry.path("status").asText())
                .toList();
    }

    private String userId(String project, String email) {
        return keystead.server(project)
                .post("/users/email/address", Map.of("address", email))
                .ok()
                .get("id")
                .asText();
    }

    private List<String> routesOpenTo(String role) throws IOException {
        Staff staff = Staff.signIn(keystead, DESK, role);
        JsonNode paths = new YAMLMapper()
                .readTree(Folders.repositoryRoot()
                        .resolve("auth-service/src/main/resources/META-INF/server-openapi.yaml")
                        .toFile())
                .get("paths");
        var open = new ArrayList<String>();
        paths.forEachEntry((template, item) -> item.fieldNames().forEachRemaining(verb -> {
            String method = verb.toUpperCase(Locale.ROOT);
            String path = template.replace("{list}", "0").replaceAll("\\{\\w+}", "ID");
            Request asPage = staff.request(method, "", Map.of());
            Reply reply = send(new Request(method, path.replace("ID", ANY_ID), asPage.headers(), ""));
            assertThat(reply.status()).as(reply.body()).isLessThan(500).isNotEqualTo(401);
            if (reply.status() != 403) {
                open.add(method + " " + path.replace("/server/v1", ""));
            }
        }));
        return open;
    }

    private Reply send(Request request) {
        return request.sendTo(keystead.url());
    }

    private static List<String> plus(List<String> some, String... more) {
        return Stream.concat(some.stream(), Stream.of(more)).toList();
    }
}
