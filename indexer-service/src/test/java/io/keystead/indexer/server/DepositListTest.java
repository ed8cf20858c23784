package io.keystead.indexer.server;

import static io.keystead.platform.internal.ServerScope.USERS_READ;
import static io.keystead.platform.internal.ServerScope.WALLETS_READ;
import static io.keystead.platform.internal.ServerScope.WEBHOOKS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.indexer.api.IndexerResourceSetup;
import io.keystead.indexer.support.IndexerSql;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.ServiceResource;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rows are on a network that no follower reads, so only the test changes them. */
@QuarkusTest
@QuarkusTestResource(IndexerResourceSetup.class)
class DepositListTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    LocalPostgres postgres;

    private final String project = "p" + UUID.randomUUID();

    @Test
    void aDepositHasItsEventsFieldsAndItsWalletsPresentExternalId() {
        UUID wallet = wallet("project");
        String id = deposit(wallet, 1, true).get(0);
        sql("update wallets set external_id = 'c-1' where wallet_id = ?", wallet);
        sql("update deposits set updated_at = to_timestamp(9) where wallet_id = ?", wallet);

        JsonNode page = get("?external_id=c-1");

        assertThat(page)
                .isEqualTo(Json.readTrusted(
                        """
                {"next_cursor": "1", "has_more": false, "data": [{
                  "id": "%s", "sequence": 1, "status": "seen", "wallet_id": "%s", "owner": "project", "external_id": "c-1",
                  "caip2": "eip155:8453", "address": "0x00000000%s", "contract_type": "NATIVE", "verified": true, "symbol": "ETH",
                  "decimals": 18, "amount": "1000000000000000000000000000000", "from": "0xaa", "transaction_hash": "0xbb",
                  "block_number": 7, "block_hash": "0xcc", "block_time": 8000, "updated_at": 9000}]}
                """.formatted(id, wallet, wallet.toString().replace("-", "")), JsonNode.class));
        assertThat(get("/" + id)).isEqualTo(page.at("/data/0"));

        sql("update deposits set contract = '\\xdd', standard = 1155, token_id = 5 where wallet_id = ?", wallet);
        assertThat(List.of("contract_type", "token", "token_id"))
                .map(field -> get("/" + id).path(field).textValue())
                .containsExactly("ERC1155", "0xdd", "5");
    }

    @Test
    void aKeyWithOneScopeIsRefusedUnlessItAsksOnlyForWhatItMayRead() {
        UUID own = wallet("project");
        UUID users = wallet("");
        String toOwn = deposit(own, 1, true).get(0);
        String toUser = deposit(users, 1, true).get(0);

        assertThat(ids(get(""))).containsExactly(toOwn, toUser);
        assertThat(get("", WALLETS_READ).path("message").asText()).contains("users:read", "owner=project");
        assertThat(get("", USERS_READ).path("message").asText()).contains("wallets:read", "owner=user");
        assertThat(ids(get("?owner=project", WALLETS_READ))).containsExactly(toOwn);
        assertThat(ids(get("?wallet_id=" + own, WALLETS_READ))).containsExactly(toOwn);
        assertThat(ids(get("?owner=User", USERS_READ))).containsExactly(toUser);
        assertThat(List.of(
                        get("?owner=user", WALLETS_READ),
                        get("?wallet_id=" + users, WALLETS_READ),
                        get("/" + toUser, WALLETS_READ),
                        get("/" + toOwn, USERS_READ),
                        get("?external_id=any", USERS_READ),
                        get("/" + UUID.randomUUID(), WEBHOOKS)))
                .allMatch(refusal -> refusal.path("status").asInt() == 403);
    }

    @Test
    void anotherProjectSeesNothingAndAnotherServicesSecretIsRefused() {
        UUID wallet = wallet("project");
        String id = deposit(wallet, 1, true).get(0);
        String secret = ServiceResource.AUTH_INDEXER_CALLER_SECRET;

        for (String query : List.of("", "?wallet_id=" + wallet)) {
            assertThat(send(secret, "other", query, WALLETS_READ, USERS_READ))
                    .hasToString("{\"data\":[],\"next_cursor\":\"0\",\"has_more\":false}");
        }
        assertThat(send(secret, "other", "/" + id, WALLETS_READ).path("status").asInt())
                .isEqualTo(404);
        for (String wrong : List.of(ServiceResource.AUTH_CALLER_SECRET, ServiceResource.SIGNING_CALLER_SECRET, "")) {
            assertThat(send(wrong, project, "/" + id, WALLETS_READ)
                            .path("status")
                            .asInt())
                    .isEqualTo(401);
        }
    }

    @Test
    void aFilterThatPassesFewMovesOnByABoundedStretch() {
        UUID wallet = wallet("project");
        deposit(wallet, DepositPages.MAX_EXAMINED + 5, false);
        List<String> wanted = deposit(wallet, 1, true);
        deposit(wallet, 3, false);

        for (String query : List.of("?verified=true", "?verified=true&wallet_id=" + wallet)) {
            assertThat(get(query)).hasToString("{\"data\":[],\"next_cursor\":\"10000\",\"has_more\":true}");
            JsonNode rest = get(query + "&cursor=10000");
            assertThat(ids(rest)).isEqualTo(wanted);
            assertThat(rest.path("next_cursor").asText()).isEqualTo("10009");
            assertThat(rest.path("has_more").asBoolean()).isFalse();
        }
        assertThat(ids(get("?caip2=eip155:31337&cursor=10000"))).isEmpty();
        assertThat(ids(get("?caip2=base&status=Seen,reverted&cursor=10000"))).hasSize(9);
    }

    @Test
    void aWalletThatIsNotKnownYetKeepsTheCursorWhereItIs() {
        deposit(wallet("project"), 3, true);

        assertThat(get("?external_id=soon&cursor=1"))
                .hasToString("{\"data\":[],\"next_cursor\":\"1\",\"has_more\":false}");
    }

    @Test
    void afterARestoreNewDepositsComeAfterEveryCursorThatWasGivenOut() throws IOException {
        UUID wallet = wallet("project");
        assertThat(get("?cursor=500").path("status").asInt()).isEqualTo(409);

        // The script would move every project's counter, and other tests count from 1.
        sql(Files.readString(Folders.repositoryRoot().resolve("deploy/after-restore/indexer.sql"))
                .replace("project_id is not null", "project_id = '" + project + "'")
                .replace("::bigint);", "::bigint) where project_id = '" + project + "';"));
        List<String> foundAgain = deposit(wallet, 1, true);

        assertThat(ids(get("?cursor=500"))).isEqualTo(foundAgain);
    }

    @ParameterizedTest
    @CsvSource({"1, '', true", "2, &status=confirmed, status = 'confirmed'", "3, &verified=false, not verified"})
    void aReaderThatPagesWhileDepositsChangeEndsWithTheLatestOfEach(long seed, String filter, String condition) {
        var random = new Random(seed);
        UUID wallet = wallet("project");
        List<String> ids = deposit(wallet, 10, false);
        Map<String, Long> seen = new HashMap<>();
        String cursor = "0";
        boolean more = true;
        for (int step = 0; step < 20 || more; step++) {
            if (step < 20 && random.nextBoolean()) {
                ids.addAll(deposit(wallet, 1 + random.nextInt(3), random.nextBoolean()));
            } else if (step < 20) {
                sql("""
                        with taken as (update deposit_counters set sequence = sequence + 1 where project_id = ? returning sequence)
                        update deposits set status = 'confirmed', sequence = taken.sequence from taken where id = ?::uuid
                        """, project, ids.get(random.nextInt(ids.size())));
            }
            JsonNode page = get("?cursor=" + cursor + "&limit=" + (1 + random.nextInt(2)) + filter);
            page.get("data")
                    .forEach(item -> seen.put(
                            item.get("id").asText(), item.get("sequence").asLong()));
            cursor = page.get("next_cursor").asText();
            more = page.get("has_more").asBoolean();
        }

        assertThat(seen.entrySet())
                .map(Object::toString)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(sql(
                        "select id || '=' || sequence from deposits where project_id = ? and " + condition, project));
    }

    @ParameterizedTest
    @CsvSource({
        "?cursor=1, 409, cursor",
        "?cursor=1&external_id=a, 409, cursor",
        "?cursor=-1, 400, cursor",
        "?limit=1001, 400, limit",
        "?status=final, 400, status",
        "?verified=yes, 400, verified",
        "?owner=me, 400, owner",
        "?caip2=eip155:0, 400, caip2",
        "?wallet_id=1, 400, wallet_id",
        "?external_id=%00, 400, external_id",
        "?token=usdc, 400, token",
        "/1, 404, id"
    })
    void badInputIsRefusedByField(String rest, int status, String field) {
        JsonNode refusal = get(rest);

        assertThat(refusal.path("status").asInt()).as("%s", refusal).isEqualTo(status);
        assertThat(refusal.at("/details/field").asText()).isEqualTo(field);
    }

    private UUID wallet(String owner) {
        UUID id = UUID.randomUUID();
        sql("""
                insert into wallets (family, account, wallet_id, project_id, user_id, owner)
                values ('ethereum', '\\x00000000'::bytea || uuid_send(?), ?, ?, gen_random_uuid(), nullif(?, ''))
                """, id, id, project, owner);
        return id;
    }

    private List<String> deposit(UUID wallet, int count, boolean verified) {
        return sql("""
                with taken as (
                    insert into deposit_counters as counter values (?, ?)
                    on conflict (project_id) do update set sequence = counter.sequence + excluded.sequence returning sequence)
                insert into deposits (id, project_id, sequence, status, wallet_id, user_id, owner, network, account, contract, standard,
                    token_id, verified, symbol, decimals, amount, sender, txn_hash, block_number, block_hash, block_time)
                select gen_random_uuid(), project_id, taken.sequence + 1 - n, 'seen', wallet_id, user_id, owner, '8453', account,
                    '\\xfffffffffffffffffffffffffffffffffffffffe', 20, 0, ?, 'ETH', 18, 1e30, '\\xaa', '\\xbb', 7, '\\xcc', 8
                from taken, generate_series(1, ?) n, wallets where wallet_id = ? returning id
                """, project, count, verified, count, wallet);
    }

    private List<String> sql(String statement, Object... arguments) {
        return IndexerSql.run(postgres, statement, arguments);
    }

    private static List<String> ids(JsonNode page) {
        assertThat(page.has("data")).as("%s", page).isTrue();
        return page.findValuesAsText("id");
    }

    private JsonNode get(String rest) {
        return send(ServiceResource.AUTH_INDEXER_CALLER_SECRET, project, rest, WALLETS_READ, USERS_READ);
    }

    private JsonNode get(String rest, ServerScope only) {
        return send(ServiceResource.AUTH_INDEXER_CALLER_SECRET, project, rest, only);
    }

    private static JsonNode send(String secret, String projectId, String rest, ServerScope... scopes) {
        String port = ConfigProvider.getConfig().getValue("quarkus.http.test-port", String.class);
        String url = "http://127.0.0.1:" + port + "/internal/server/v1/deposits" + rest;
        var caller = new ServerCaller(
                projectId,
                UUID.randomUUID(),
                Set.of(scopes),
                new ServerCaller.Request("GET", url, null, null, null, null, null));
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Keystead-Caller-Secret", secret)
                .header(ServerCaller.HEADER, caller.toHeader())
                .timeout(Duration.ofSeconds(30))
                .build();
        return Json.readTrusted(
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body(),
                JsonNode.class);
    }
}
