package io.keystead.auth.serverusers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.server.ServerFixture;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.AuthResource;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.FakeProvider;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.json.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ServerUsersTest extends ServerFixture {
    private final String ownId = "user-" + UUID.randomUUID();
    private final Map<String, String> byEmail = Map.of("type", "email", "address", address);
    private final Map<String, String> byId = Map.of("type", "custom_auth", "custom_user_id", ownId);
    private Held key;

    @BeforeEach
    void makeKey() {
        key = firstKey("dev", "users:read", "users:write", "keys");
    }

    @AfterEach
    void revokeKey() {
        post(key, "/keys/" + key.id() + "/revoke", Map.of("with_descendants", true))
                .ok();
    }

    @Test
    void parallelRequestsInEitherOrderMakeOneUser() {
        List<Integer> codes = Answer.race(IntStream.range(0, 8)
                .mapToObj(i -> i % 2 == 0 ? List.of(byEmail, byId) : List.of(byId, byEmail))
                .map(accounts -> request(key, "POST", "/users", Json.text(Map.of("linked_accounts", accounts)))));

        assertThat(codes).containsOnly(0);
        assertThat(sql("select id from users where guardian_email = ?", address))
                .hasSize(1);
    }

    @Test
    void noRequestAddsAWayToSignInToAUserWhoExists() {
        signedIn();

        assertThat(create(byEmail, byId).status()).isEqualTo(409);

        assertThat(create(byEmail).ok().get("linked_accounts").findValuesAsText("type"))
                .containsExactly("email");
        assertThat(sql("select id from identities where subject = ?", ownId)).isEmpty();
        assertThat(unlink(create(byEmail).ok(), "email", address).status()).isEqualTo(409);
    }

    @Test
    void aBackendIsToldIfSomebodyNamedOtherAccountsForItsUser() {
        String planted = create(byEmail, byId).ok().get("id").asText();

        Answer refused = create(byId);

        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.json().at("/details/userId").asText()).isEqualTo(planted);
    }

    @Test
    void whoeverSignsInFirstKeepsTheOtherOut() {
        create(byEmail, byId).ok();
        signedIn();

        assertReserved(device().offerJwt(token(null, true)));
        assertReserved(device().offerJwt(token(Device.newAddress(), true)));
        assertReserved(device().offerJwt(token(address, false)));

        device().offerJwt(token(address, true)).ok();
        device().offerJwt(token(null, true)).ok();
    }

    @Test
    void aVictimIsNeverLetIntoAUserThatAThiefHasClaimed() {
        JsonNode planted = create(byEmail, byId).ok();
        assertThat(unlink(planted, "email", address).status()).isEqualTo(409);
        Device thief = device();
        thief.offerJwt(token(null, true)).ok();
        thief.createWallet();
        Device victim = device();

        assertReserved(victim.call("CompleteAuth", victim.askForCode(address).answer()));

        unlink(planted, "email", address).ok();
        assertThat(victim.signIn(address).get("wallets")).isEmpty();
    }

    @Test
    void aTokenThatVouchesForTheEmailConfirmsItAndNoOtherAccount() {
        create(byEmail, byId, Map.of("type", "apple_oauth", "subject", ownId)).ok();

        device().offerJwt(token(address, true)).ok();

        assertThat(post(key, "/users/email/address", Map.of("address", address))
                        .ok()
                        .findValuesAsText("status"))
                .containsExactly("active", "active", "reserved");
        signedIn();
    }

    /** These are the statements with which release 0.1.0 signs a user in. */
    @Test
    void theReleasedVersionsUsersAreFoundAndItMakesNoSecondUser() {
        String insert = """
                insert into users (id, project_id, identity_type, issuer, subject)
                values (gen_random_uuid(), 'dev', 'email', '', ?) on conflict do nothing returning id""";
        String old = Device.newAddress();
        List<String> made = sql(insert, old);
        create(byEmail).ok();

        assertThat(sql(insert, old)).isEmpty();
        assertThat(sql(insert, address)).isEmpty();
        assertThat(sql("select id from users where subject = ?", address)).isEmpty();
        assertThat(made)
                .containsExactly(post(key, "/users/email/address", Map.of("address", old))
                        .ok()
                        .get("id")
                        .asText());
    }

    @Test
    void aUserIsFoundByTheEmailThatTheirProviderVerified() {
        for (boolean verified : List.of(false, true)) {
            Device device = device();
            JsonNode begun = device.beginOidc(provider.issuer("plain"), FakeProvider.CLIENT_ID, AuthResource.APP);
            var claims = provider.claims("plain").claim("email", address).claim("email_verified", verified);
            Answer.to(device.oidcAnswer(begun, provider.token("plain", claims))).ok();

            assertThat(post(key, "/users/email/address", Map.of("address", address))
                            .status())
                    .isEqualTo(verified ? 200 : 404);
        }
    }

    @Test
    void scopesAndProjectsAreKeptApart() {
        String path = "/users/" + create(byEmail).ok().get("id").asText();
        Map<String, ?> metadata = Map.of("custom_metadata", Map.of("plan", "paid"));
        Held reader = Held.of("dev", post(key, "/keys", Map.of("name", "Reader", "scopes", List.of("users:read"))));
        Held stranger = firstKey("other", "users:read", "users:write");

        assertThat(post(reader, "/users", Map.of("linked_accounts", List.of(byId)))
                        .status())
                .isEqualTo(403);
        assertThat(post(reader, path + "/custom_metadata", metadata).status()).isEqualTo(403);
        assertThat(List.of(
                        read(stranger, path),
                        post(stranger, path + "/custom_metadata", metadata),
                        post(stranger, path + "/wallets", Map.of("wallets", List.of())),
                        post(stranger, "/users/email/address", Map.of("address", address))))
                .allMatch(answer -> answer.status() == 404);
        assertThat(read(reader, path).ok().has("custom_metadata")).isFalse();
    }

    @Test
    void usersOfOneInstantArePagedWithNoGapAndNoRepeat() {
        List<String> made = sql("""
                insert into users (id, project_id, identity_type, issuer, subject, created_at)
                select gen_random_uuid(), 'by-reads', 'jwt', '', ? || n, '2001-01-01' from generate_series(1, 5) n
                returning id""", ownId);
        Held lister = firstKey("by-reads", "users:read");
        List<String> listed = new ArrayList<>();

        for (String cursor = ""; cursor != null; ) {
            JsonNode page = read(lister, "/users?limit=2&cursor=" + cursor).ok();
            page.get("data").forEach(user -> listed.add(user.get("id").asText()));
            cursor = page.get("next_cursor").textValue();
        }

        assertThat(listed).containsAll(made).doesNotHaveDuplicates();
        read(lister, "/users?cursor=7").invalid("cursor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linked_accounts                   | [] |
            linked_accounts                   | [@, @] |
            linked_accounts                   | [@, {"type": "email", "address": "b@example.com"}] |
            linked_accounts[1].address        | [@, {"type": "email", "address": "nobody"}] |
            linked_accounts[1].type           | [@, {"type": "github_oauth", "subject": "1"}] |
            linked_accounts[1].custom_user_id | [@, {"type": "custom_auth", "custom_user_id": " "}] |
            linked_accounts[1].email          | [@, {"type": "custom_auth", "custom_user_id": "1", "email": "b@example.com"}] |
            linked_accounts[1].issuer         | [@, {"type": "oidc", "subject": "1"}] |
            custom_metadata.deep              | [@] | , "custom_metadata": {"deep": {}}
            custom_metadata                   | [@] | , "custom_metadata": {"long": "LONG"}
            wallets[0].policy_ids             | [@] | , "wallets": [{"chain_type": "ethereum", "policy_ids": ["1"]}]
            """)
    void aBadRequestNamesItsFieldAndMakesNobody(String field, String accounts, String rest) {
        String body = ("{\"linked_accounts\": " + accounts + Objects.toString(rest, "") + "}")
                .replaceAll("@(?=[,\\]])", Json.text(byEmail))
                .replace("LONG", "é".repeat(600));

        Answer.to(request(key, "POST", "/users", body)).invalid(field);

        assertThat(sql("select id from identities where subject = ?", address)).isEmpty();
    }

    private Answer create(Map<?, ?>... accounts) {
        return post(key, "/users", Map.of("linked_accounts", List.of(accounts)));
    }

    private Answer unlink(JsonNode user, String type, String handle) {
        return post(
                key, "/users/" + user.get("id").asText() + "/accounts/unlink", Map.of("type", type, "handle", handle));
    }

    private String token(String email, boolean verified) {
        return provider.token(
                "app",
                provider.claims("app")
                        .subject(ownId)
                        .jwtID(UUID.randomUUID().toString())
                        .claim("email", email)
                        .claim("email_verified", verified));
    }

    private static void assertReserved(Answer answer) {
        assertThat(answer.refused(ErrorCode.PRECONDITION_FAILED)
                        .at("/details/identity")
                        .asText())
                .isEqualTo("reserved");
    }
}
