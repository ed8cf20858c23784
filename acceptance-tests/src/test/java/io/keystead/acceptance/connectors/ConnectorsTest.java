package io.keystead.acceptance.connectors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the authorization server refuses, on two replicas. The browser suite {@code connectors} has the official client. */
@AcceptanceTest
class ConnectorsTest {
    private static final String MCP = "/agent/mcp";
    private static final String CALLBACK = "https://chat.example.com/callback";

    private final Keystead keystead;
    private final Connector client;

    ConnectorsTest(Keystead keystead) {
        this.keystead = keystead;
        client = Connector.register(keystead, CALLBACK);
    }

    @Test
    void onlyAProjectThatOptedInIsDiscoveredAndEveryOriginMayAsk() {
        String metadata = "/.well-known/oauth-protected-resource" + MCP;
        Reply challenge = send(Request.post(MCP + "?project=guarded", "{}").with("Origin", "https://any.example.com"));
        Reply preflight =
                send(new Request("OPTIONS", "/agent/oauth/token", Map.of("Origin", "https://any.example.com"), "")
                        .as(Keystead.HASTY));

        assertThat(challenge.header("WWW-Authenticate"))
                .contains("resource_metadata=\"" + keystead.url() + metadata + "?project=guarded\"");
        assertThat(challenge.header("Access-Control-Expose-Headers")).contains("WWW-Authenticate");
        assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(send(Request.get(metadata + "?project=guarded"))
                        .ok()
                        .get("resource")
                        .asText())
                .isEqualTo(keystead.url() + MCP + "?project=guarded");
        assertThat(send(Request.get(metadata + "?project=hasty")).status()).isEqualTo(404);
        assertRefused(client.authorize("resource", keystead.url() + MCP + "?project=hasty"), "invalid_target");
    }

    @Test
    void aRegistrationIsBoundedAndEqualOnesShareAnId() {
        assertRefused(send(Connector.registration("A", List.of("javascript:alert(1)"))), "invalid_redirect_uri");
        assertRefused(send(Connector.registration("A", List.of())), "invalid_client_metadata");
        assertRefused(send(Connector.registration("A", Collections.nCopies(11, CALLBACK))), "invalid_client_metadata");
        assertRefused(send(Connector.registration("A".repeat(17_000), List.of(CALLBACK))), "invalid_client_metadata");
        assertRefused(send(Request.post("/agent/oauth/register", "[")), "invalid_client_metadata");

        JsonNode plain = Connector.json(send(Connector.registration("My app", List.of(CALLBACK))));
        assertThat(Connector.json(send(Connector.registration(" My\n\u202Eapp", List.of(CALLBACK + " ")))))
                .isEqualTo(plain);
        assertThat(plain.get("token_endpoint_auth_method").asText()).isEqualTo("none");
    }

    @Test
    void oneAddressCannotRegisterClientsWithoutEnd() {
        List<Request> flood = Stream.generate(
                        () -> Connector.registration(UUID.randomUUID().toString(), List.of(CALLBACK))
                                .with("X-Forwarded-For", "192.0.2.77"))
                .limit(90)
                .toList();

        List<Reply> replies = Request.race(flood, keystead.authReplicas().subList(0, 1));

        assertThat(replies).filteredOn(reply -> reply.status() == 201).hasSizeGreaterThanOrEqualTo(60);
        assertThat(replies)
                .filteredOn(reply -> reply.status() != 201)
                .isNotEmpty()
                .allSatisfy(reply -> {
                    assertThat(reply.status()).isEqualTo(429);
                    assertThat(reply.body()).contains("temporarily_unavailable");
                    assertThat(reply.header("Retry-After")).isNotEmpty();
                });
    }

    @Test
    void aBadAuthorizationRequestIsNeitherRedirectedNorAgreedTo() {
        User user = keystead.newUser();
        Map.of(
                        List.of("client_id", "x".repeat(43)), "invalid_client",
                        List.of("redirect_uri", CALLBACK + "/other"), "invalid_request",
                        List.of("response_type", "token"), "unsupported_response_type",
                        List.of("code_challenge", ""), "invalid_request",
                        List.of("code_challenge_method", ""), "invalid_request",
                        List.of("code_challenge_method", "plain"), "invalid_request",
                        List.of("resource", keystead.url() + "/mcp"), "invalid_target",
                        List.of("resource", "https://other.example.com" + MCP), "invalid_target")
                .forEach((change, error) -> {
                    assertRefused(client.authorize(change.get(0), change.get(1)), error);
                    assertThat(client.consent(user, change.get(0), change.get(1))
                                    .error()
                                    .at("/details/field")
                                    .asText())
                            .isEqualTo("request");
                });
        assertRefused(
                send(Request.get("/agent/oauth/authorize?" + client.query() + "&client_id=x")), "invalid_request");
        assertThat(client.consent(user, "resource", keystead.url() + MCP + "?project=guarded")
                        .status())
                .isEqualTo(400);
        assertThat(agentsOf(user)).isZero();
    }

    @Test
    void aProjectMayListWhoCanGetAccessAndALoopbackClientMayChangeItsPort() {
        String listing = keystead.url() + MCP + "?project=unsponsored";
        Connector desktop = Connector.register(keystead, "http://127.0.0.1:1234/callback");

        assertThat(client.authorize("resource", listing).header("Location"))
                .startsWith(keystead.url() + "/wallet/?project=unsponsored#connect?");
        assertThat(Connector.register(keystead, "myapp://oauth/done")
                        .authorize("resource", listing)
                        .status())
                .isEqualTo(302);
        assertRefused(desktop.authorize("resource", listing), "unauthorized_client");
        assertThat(desktop.authorize("redirect_uri", "http://127.0.0.1:50123/callback")
                        .status())
                .isEqualTo(302);
    }

    @Test
    void aCodeNeedsItsOwnClientVerifierAndResourceAndAWrongTryDoesNotSpendIt() {
        String code = client.code(keystead.newUser());

        assertRefused(send(client.redemption(code, "code_verifier", Connector.CHALLENGE)), "invalid_grant");
        assertRefused(send(client.redemption(code, "code_verifier", "")), "invalid_request");
        assertRefused(send(client.redemption(code, "redirect_uri", CALLBACK + "/other")), "invalid_grant");
        assertRefused(send(Connector.register(keystead, CALLBACK).redemption(code)), "invalid_grant");
        assertRefused(
                send(client.redemption(code, "resource", keystead.url() + MCP + "?project=guarded")), "invalid_target");
        assertRefused(send(client.redemption(code, "grant_type", "password")), "unsupported_grant_type");
        assertRefused(send(client.redemption(code + "x")), "invalid_grant");

        String login = "Basic " + Base64.getEncoder().encodeToString((client.id() + ":").getBytes(UTF_8));
        Reply reply = send(client.redemption(code, "client_id", "").with("Authorization", login));
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(reply.ok().get("expires_in").asInt()).isBetween(890, 900);
        assertThat(client.statusAt(MCP, reply.ok())).isEqualTo(200);
    }

    @Test
    void aCodeThatIsRedeemedTwiceWorksOnceAndEndsTheAgent() {
        User user = keystead.newUser();

        List<Reply> replies =
                Request.race(Collections.nCopies(6, client.redemption(client.code(user))), keystead.authReplicas());

        assertThat(replies)
                .filteredOn(reply -> reply.status() != 400)
                .singleElement()
                .satisfies(reply -> assertEnded(user, reply.ok()));
    }

    @Test
    void anAgentWhoseCodeIsNotRedeemedInTimeEnds() throws SQLException {
        User user = keystead.newUser();
        String code = client.code(user);
        assertThat(agentsOf(user)).isOne();

        changeGrant("ends_at = ends_at - interval '2 minutes'");

        Eventually.get(() -> agentsOf(user), count -> assertThat(count).isZero());
        assertRefused(send(client.redemption(code)), "invalid_grant");

        String late = client.code(user);
        changeGrant("ends_at = ends_at - interval '2 minutes'");
        assertRefused(send(client.redemption(late)), "invalid_grant");
    }

    @Test
    void parallelRefreshesGetTheSameSuccessorAndAnOlderTokenEndsTheAgent() {
        User user = keystead.newUser();
        JsonNode first = client.connect(user);

        List<JsonNode> seconds =
                Request.race(Collections.nCopies(8, client.refresh(first)), keystead.authReplicas()).stream()
                        .map(Reply::ok)
                        .toList();

        assertThat(seconds.stream().map(tokens -> tokens.get("refresh_token")).distinct())
                .singleElement()
                .isNotEqualTo(first.get("refresh_token"));
        assertThat(seconds).allMatch(tokens -> client.statusAt(MCP, tokens) == 200);
        JsonNode third = send(client.refresh(seconds.get(0))).ok();
        assertRefused(send(client.refresh(first)), "invalid_grant");
        assertEnded(user, third);
    }

    @Test
    void aSpentRefreshTokenEndsTheAgentOnceTheMinuteForRetriesIsOver() throws SQLException {
        User user = keystead.newUser();
        JsonNode first = client.connect(user);
        JsonNode second = send(client.refresh(first)).ok();

        changeGrant("refreshed_at = refreshed_at - interval '1 minute'");

        assertRefused(send(client.refresh(first)), "invalid_grant");
        assertEnded(user, second);
    }

    @Test
    void aTokenIsGoodOnlyForItsOwnResourceAndClient() {
        JsonNode tokens = client.connect(
                keystead.newUser(Keystead.GUARDED), "resource", keystead.url() + MCP + "?project=guarded");
        Connector other = Connector.register(keystead, CALLBACK);

        assertRefused(send(client.refresh(tokens, "resource", keystead.url() + MCP)), "invalid_target");
        assertRefused(send(other.refresh(tokens)), "invalid_grant");
        assertRefused(
                send(client.refresh(
                        tokens, "refresh_token", tokens.get("access_token").asText())),
                "invalid_grant");
        assertRefused(send(other.revocation(tokens.get("refresh_token").asText())), "invalid_grant");

        assertThat(client.statusAt(MCP + "?project=guarded", tokens)).isEqualTo(200);
        assertThat(client.statusAt(MCP + "?project=dev", tokens)).isEqualTo(401);
        assertThat(client.statusAt(MCP, tokens)).isEqualTo(401);
    }

    @Test
    void revokingEitherTokenEndsTheAgent() {
        User user = keystead.newUser();
        for (String kind : List.of("access_token", "refresh_token")) {
            JsonNode tokens = client.connect(user);
            Request revocation = client.revocation(tokens.get(kind).asText());

            assertThat(send(revocation).status()).isEqualTo(200);

            assertEnded(user, tokens);
            assertThat(send(revocation).status()).isEqualTo(200);
        }
    }

    @Test
    void aGrantWhoseHostIsNotListedAnyMoreCannotRefresh() throws SQLException {
        JsonNode tokens = client.connect(
                keystead.newUser(Keystead.UNSPONSORED), "resource", keystead.url() + MCP + "?project=unsponsored");

        changeGrant("redirect_uri = 'https://former.example.com/callback'");

        assertRefused(send(client.refresh(tokens)), "invalid_grant");
    }

    private Reply send(Request request) {
        return request.sendTo(keystead.url());
    }

    private void assertEnded(User user, JsonNode tokens) {
        assertThat(client.statusAt(MCP, tokens)).isEqualTo(401);
        assertRefused(send(client.refresh(tokens)), "invalid_grant");
        assertThat(agentsOf(user)).isZero();
    }

    private int agentsOf(User user) {
        return send(user.device().request("ListAccess", Map.of("walletId", user.walletId())))
                .ok()
                .findValues("scope")
                .size();
    }

    /** Changes this client's one grant, as time or a change of the settings would. */
    private void changeGrant(String assignment) throws SQLException {
        try (Connection database =
                        DriverManager.getConnection(keystead.stack().postgres().jdbcUrl());
                PreparedStatement update = database.prepareStatement(
                        "update auth.oauth_grants set " + assignment + " where client_id = ?")) {
            update.setString(1, client.id());
            assertThat(update.executeUpdate()).isOne();
        }
    }

    private static void assertRefused(Reply reply, String error) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(400);
        assertThat(Connector.json(reply).get("error").asText()).as(reply.body()).isEqualTo(error);
        assertThat(Connector.json(reply).get("error_description").asText()).isNotBlank();
    }
}
