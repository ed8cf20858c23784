package io.keystead.auth.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Answer;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Folders;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ServerKeysTest extends ServerFixture {
    private static final Map<String, Object> FAMILY = Map.of("with_descendants", true);

    @Test
    void aSecretIsShownOnceAndNeverStored() {
        Held first = firstKey("dev", "keys", "wallets:read");
        Held made = make(first, " Wallets:READ ");
        assertThat(view(first, made).has("last_used_at")).isFalse();
        read(made, "/wallets").ok();

        assertThat(made.secret()).matches("keystead_sk_[0-9a-f]{64}");
        JsonNode shown = view(first, made);
        assertThat(shown.has("secret")).isFalse();
        assertThat(shown.get("scopes").toString()).isEqualTo("[\"wallets:read\"]");
        assertThat(shown.get("created_by").asText()).isEqualTo(first.id());
        assertThat(shown.get("last_used_at").asLong())
                .isGreaterThanOrEqualTo(shown.get("created_at").asLong());
        assertThat(databaseDump())
                .contains(made.id())
                .doesNotContain(made.secret().substring(20));
        assertThat(read(made, "/keys").status()).isEqualTo(403);
        read(firstKey("other", "keys"), "/keys/" + made.id()).refused(ErrorCode.KEY_NOT_FOUND);
    }

    @Test
    void aKeyObtainsNoMoreScopesAndNoLongerLifeThanItsOwn() {
        Held first = firstKey("dev", "keys", "wallets:sign");
        long end = Instant.now().plusSeconds(3600).toEpochMilli();
        Held brief =
                Held.of("dev", post(first, "/keys", Map.of("name", "n", "scopes", List.of("keys"), "expires_at", end)));
        Held lasting = make(first, "keys");

        assertThat(view(first, make(brief, "keys")).get("expires_at").asLong()).isEqualTo(end);
        assertThat(List.of(
                        post(brief, "/keys", Map.of("name", "n", "scopes", List.of("wallets:sign"))),
                        post(brief, "/keys", Map.of("name", "n", "scopes", List.of("keys"), "expires_at", end + 1)),
                        post(brief, "/keys/" + brief.id() + "/rotate", Map.of("expires_at", end + 1)),
                        post(brief, "/keys/" + lasting.id() + "/rotate", Map.of("expires_at", end)),
                        post(lasting, "/keys/" + first.id() + "/rotate", Map.of())))
                .extracting(Answer::status)
                .containsOnly(403);
    }

    @Test
    void aRotatedKeyLastsForTheOverlap() {
        Held first = firstKey("dev", "keys");
        Held second = Held.of("dev", post(first, "/keys/" + first.id() + "/rotate", Map.of("overlap_seconds", 600)));

        JsonNode old = view(first, first);
        JsonNode successor = view(second, second);
        assertThat(old.get("replaced_by").asText()).isEqualTo(second.id());
        assertThat(old.get("expires_at").asLong() - successor.get("created_at").asLong())
                .isBetween(600_000L, 660_000L);
        assertThat(successor.has("expires_at")).isFalse();
        assertThat(post(second, "/keys/" + first.id() + "/rotate", Map.of()).status())
                .isEqualTo(409);

        Held third = Held.of("dev", post(second, "/keys/" + second.id() + "/rotate", Map.of("overlap_seconds", 0)));
        read(second, "/keys").refused(ErrorCode.UNAUTHORIZED);
        assertThat(read(third, "/keys?status=expired").ok().findValuesAsText("id"))
                .contains(second.id())
                .doesNotContain(first.id());
    }

    @Test
    void descendantsAreRevokedOnRequestEvenPastARevokedKeyAndWhileMoreAreBeingMade() {
        Held owner = firstKey("dev", "keys");
        Held stolen = make(owner, "keys");
        Held child = make(stolen, "keys");
        Held grandchild = make(child, "keys");
        post(owner, "/keys/" + child.id() + "/revoke", Map.of()).ok();
        read(grandchild, "/keys").ok();

        HttpRequest.Builder making = request(grandchild, "POST", "/keys", "{\"name\": \"n\", \"scopes\": [\"keys\"]}");
        HttpRequest.Builder revoking = request(owner, "POST", "/keys/" + stolen.id() + "/revoke", Json.text(FAMILY));
        assertThat(Answer.race(IntStream.range(0, 12).mapToObj(i -> i == 4 ? revoking : making)))
                .isSubsetOf(0, ErrorCode.UNAUTHORIZED.number());

        read(grandchild, "/keys").refused(ErrorCode.UNAUTHORIZED);
        assertThat(sql("select id from server_keys where created_by = ?::uuid and not work_cancelled", grandchild.id()))
                .isEmpty();
        read(owner, "/keys").ok();
    }

    @Test
    void aRevocationHoldsAtOnceAndItsCancellingIsRepeatedUntilItSucceeds() {
        Held owner = firstKey("dev", "keys");
        Held stolen = make(owner, "keys");
        signing.down = true;
        assertThat(post(owner, "/keys/" + stolen.id() + "/revoke", Map.of()).status())
                .isEqualTo(503);
        read(stolen, "/keys").refused(ErrorCode.UNAUTHORIZED);
        assertThat(signing.mentioning(stolen.id())).isEmpty();

        signing.down = false;
        Awaitility.await()
                .atMost(PATIENCE)
                .until(() -> !signing.mentioning(stolen.id()).isEmpty());
        assertThat(signing.mentioning(stolen.id()).get(0).path()).isEqualTo("/internal/server-keys/revoked");
        assertThat(post(owner, "/keys/" + stolen.id() + "/revoke", Map.of())
                        .ok()
                        .at("/revoked/0/revoked_by")
                        .asText())
                .isEqualTo(owner.id());
    }

    @Test
    void aFullProjectStillRotatesAndAdmitsTheOperatorAndItsListIsPaged() {
        Held first = firstKey("strict", "keys");
        sql("""
                insert into server_keys (id, project_id, name, secret_hash, hint, scopes, created_at)
                select gen_random_uuid(), 'strict', 'n', 'filler' || n, 'hint', 'keys', now() from generate_series(1, 98) n""");
        make(first, "keys");

        assertThat(post(first, "/keys", Map.of("name", "n", "scopes", List.of("keys")))
                        .status())
                .isEqualTo(409);
        post(first, "/keys/" + first.id() + "/rotate", Map.of()).ok();
        Held newest = firstKey("strict", "keys");

        JsonNode page = read(newest, "/keys?limit=100&status=active").ok();
        JsonNode rest =
                read(newest, "/keys?cursor=" + page.get("next_cursor").asText()).ok();
        assertThat(page.findValuesAsText("id")).hasSize(100).startsWith(newest.id());
        assertThat(rest.findValuesAsText("id")).hasSize(2).endsWith(first.id());
        assertThat(rest.get("next_cursor").isNull()).isTrue();
    }

    @Test
    void badInputNamesItsField() {
        Held key = firstKey("dev", "keys");
        List<String> scopes = List.of("keys");
        post(key, "/keys", Map.of("scopes", scopes)).invalid("name");
        post(key, "/keys", Map.of("name", "a\0", "scopes", scopes)).invalid("name");
        post(key, "/keys", Map.of("name", "n", "scopes", List.of("keys", "admin")))
                .invalid("scopes[1]");
        post(key, "/keys", Map.of("name", "n", "scopes", scopes, "expires_at", 1_900_000_000))
                .invalid("expires_at");
        post(key, "/keys", Map.of("name", "n", "scopes", scopes, "expiresAt", 1))
                .invalid("expiresAt");
        post(key, "/keys/" + key.id() + "/rotate", Map.of("overlap_seconds", -1))
                .invalid("overlap_seconds");
        read(key, "/keys?state=active").invalid("state");
        read(key, "/keys?limit=101").invalid("limit");
        Answer.to(request(key, "DELETE", "/keys/" + key.id(), "")).refused(ErrorCode.BAD_METHOD);
    }

    @Test
    void theOperatorsRoutesTakeNoServerKeyAndARevokedLocalKeyStaysRevoked() {
        Held local = new Held("by-codes", "", "by-codes-server-key");
        asOperator("local-server-keys", Map.of()).ok();
        String id = read(local, "/keys").ok().at("/data/0/id").asText();
        Answer.to(get("/q/projects/by-codes/server-keys").header("Authorization", basic("by-codes:" + local.secret())))
                .refused(ErrorCode.UNAUTHORIZED);

        asOperator("projects/by-codes/server-keys/" + id + "/revoke", FAMILY).ok();
        asOperator("local-server-keys", Map.of()).ok();

        read(local, "/keys").refused(ErrorCode.UNAUTHORIZED);
    }

    @Test
    void afterARestoreNoKeyOfTheBackupWorks() throws IOException {
        Held key = firstKey("dev", "keys");
        sql(Files.readString(Folders.repositoryRoot().resolve("deploy/after-restore/auth.sql")));

        read(key, "/keys").refused(ErrorCode.UNAUTHORIZED);
        assertThat(view(firstKey("dev", "keys"), key).get("revoked_by").asText())
                .isEqualTo("restore");
    }

    @BeforeEach
    void forgetKeys() {
        sql("delete from server_keys");
    }

    private Held make(Held maker, String scope) {
        return Held.of(maker.project(), post(maker, "/keys", Map.of("name", "Made", "scopes", List.of(scope))));
    }

    private JsonNode view(Held reader, Held key) {
        return read(reader, "/keys/" + key.id()).ok();
    }
}
