package io.keystead.auth.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.auth.support.Answer;
import io.keystead.auth.support.AuthResource;
import io.keystead.auth.support.FakeSigning;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ServerAuthTest extends ServerFixture {
    @Test
    void aRequestIsPassedOnWithItsMethodQueryBodyAndSignedHeaders() {
        Held key = firstKey("dev", "wallets:write");
        String body = "{ \"name\" : \"é " + key.id() + "\" }";
        Answer.to(request(key, "PATCH", "/wallets/w1?a=x%20y+z&a=%C3%A9", body)
                        .header("privy-app-id", "dev")
                        .header("privy-idempotency-key", "once")
                        .header("privy-request-expiry", "17")
                        .header("privy-authorization-signature", "a,b")
                        .header("x-stainless-retry-count", "1")
                        .header(ServerCaller.HEADER, "forged"))
                .ok();

        FakeSigning.Received got = signing.mentioning(key.id()).get(0);
        assertThat(List.of(got.method(), got.path(), got.query(), got.body()))
                .containsExactly("PATCH", "/internal/server/v1/wallets/w1", "a=x%20y+z&a=%C3%A9", body);
        assertThat(got.headers().containsKey("Authorization")).isFalse();
        String url = AuthResource.PUBLIC_URL + "/server/v1/wallets/w1?a=x%20y+z&a=%C3%A9";
        assertThat(Json.read(
                        Base64.getDecoder().decode(got.headers().getFirst(ServerCaller.HEADER)), ServerCaller.class))
                .isEqualTo(new ServerCaller(
                        "dev",
                        UUID.fromString(key.id()),
                        Set.of(ServerScope.WALLETS_WRITE),
                        new ServerCaller.Request("PATCH", url, "dev", "once", "17", "a,b", "1")));
    }

    @Test
    void withoutTheIndexersUrlDepositsAnswer503AndNameTheSetting() {
        Held key = firstKey("dev", "wallets:read");

        for (String path : List.of("/deposits", "/deposits/" + key.id())) {
            var response = read(key, path).response();
            assertThat(response.statusCode()).isEqualTo(503);
            assertThat(response.body()).contains("KEYSTEAD_INDEXER_URL").doesNotContain("CALLER_SECRET");
        }
        assertThat(signing.mentioning(key.id())).isEmpty();
    }

    @Test
    void everyWrongKeyGetsTheSameChallenge() {
        Held key = firstKey("dev", "keys");
        Held expired = firstKey("dev", "keys");
        sql("update server_keys set expires_at = now() - interval '1 second' where id = ?::uuid", expired.id());
        Held revoked = firstKey("dev", "keys");
        post(key, "/keys/" + revoked.id() + "/revoke", Map.of()).ok();

        List<Answer> answers = Stream.of(
                        expired,
                        revoked,
                        new Held("other", "", key.secret()),
                        new Held("no\0such", "", key.secret()),
                        new Held("dev", "", key.secret() + "0"))
                .map(wrong -> read(wrong, "/wallets"))
                .toList();

        assertThat(answers.stream().map(Answer::json).distinct()).hasSize(1);
        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.status()).isEqualTo(401);
            assertThat(answer.header("WWW-Authenticate")).startsWith("Basic realm=");
            assertThat(answer.header("x-should-retry")).isEqualTo("false");
        });
        assertThat(Answer.to(get("/server/rpc/local")).header("WWW-Authenticate"))
                .startsWith("Basic realm=");
    }

    @Test
    void anotherAppIdAndABrowserAreRefused() {
        Held key = firstKey("dev", "wallets:read");
        Answer.to(request(key, "GET", "/wallets", "").header("privy-app-id", "other"))
                .refused(ErrorCode.UNAUTHORIZED);
        for (String method : List.of("GET", "OPTIONS")) {
            Answer answer =
                    Answer.to(request(key, method, "/wallets", "").header("Origin", "https://app.example.test"));
            assertThat(answer.status()).isEqualTo(403);
            assertThat(answer.header("Access-Control-Allow-Origin")).isNull();
        }
    }

    @Test
    void onlyAGetIsSentTwiceAndOnlyASafeRequestIsWorthARetry() {
        Held key = firstKey("dev", "wallets:sign");
        signing.answersLost = true;

        Answer get = read(key, "/" + key.id());
        Answer post = post(key, "/" + key.id(), Map.of());
        Answer keyed = Answer.to(request(key, "DELETE", "/" + key.id(), "").header("Idempotency-Key", "k"));

        assertThat(signing.received)
                .filteredOn(got -> got.path().endsWith(key.id()))
                .extracting(FakeSigning.Received::method)
                .containsExactly("GET", "GET", "POST", "DELETE");
        assertThat(List.of(get, post, keyed)).extracting(Answer::status).containsOnly(503);
        assertThat(List.of(get, post, keyed))
                .extracting(answer -> answer.header("x-should-retry"))
                .containsExactly(null, "false", null);
    }

    @Test
    void aRateLimitedSendIsWorthARetryOnlyWithAnIdempotencyKey() {
        Held key = firstKey("dev", "wallets:sign");
        signing.refusal = ApiException.rateLimited("Wait.", Duration.ofSeconds(1));

        Answer bare = post(key, "/wallets/w/rpc", Map.of());
        Answer keyed = Answer.to(request(key, "POST", "/wallets/w/rpc", "{}").header("Idempotency-Key", "k"));

        assertThat(List.of(bare, keyed)).extracting(Answer::status).containsOnly(429);
        assertThat(bare.header("x-should-retry")).isEqualTo("false");
        assertThat(keyed.header("x-should-retry")).isNull();
    }

    @Test
    void refusalsAreRelayedAndAnOldSigningServiceIsUnavailable() {
        Held key = firstKey("dev", "wallets:sign");
        signing.refusal = new ApiException(ErrorCode.ACCESS_ERROR, Reason.WALLET_LOCKED, "Locked.");
        assertThat(read(key, "/wallets")
                        .refused(ErrorCode.ACCESS_ERROR)
                        .get("status")
                        .asInt())
                .isEqualTo(403);

        signing.refusal = ApiException.invalid("key", "was used").withStatus(409);
        assertThat(read(key, "/wallets").header("x-should-retry")).isEqualTo("false");

        signing.refusal = ApiException.rateLimited("Wait.", Duration.ofSeconds(7));
        assertThat(read(key, "/wallets").header("Retry-After")).isEqualTo("7");

        signing.refusal = Failures.ofStatus(404);
        read(key, "/nothing").refused(ErrorCode.BAD_ROUTE);

        signing.refusal = null;
        signing.released = true;
        assertThat(read(key, "/wallets").status()).isEqualTo(503);
    }

    @Test
    void eachKeyAndEachProjectHasARate() {
        Held key = firstKey("by-key", "wallets:read");
        assertThat(Stream.generate(() -> read(key, "/wallets").status()).limit(3))
                .containsExactly(200, 200, 429);
        read(firstKey("by-key", "wallets:read"), "/wallets").ok();

        assertThat(Stream.generate(() -> read(firstKey("by-project", "wallets:read"), "/wallets")
                                .status())
                        .limit(3))
                .containsExactly(200, 200, 429);
    }

    @Test
    void wrongKeysAreLimitedWithoutLockingOutAKeyInUse() {
        Held key = firstKey("dev", "wallets:read");
        read(key, "/wallets").ok();
        Function<Held, HttpRequest.Builder> fromOneAddress =
                held -> request(held, "GET", "/wallets", "").header("X-Forwarded-For", "192.0.2.77");

        assertThat(Stream.generate(() -> Answer.to(fromOneAddress.apply(new Held("dev", "", "wrong"))))
                        .limit(1000)
                        .map(Answer::status)
                        .takeWhile(status -> status != 429))
                .containsOnly(401)
                .hasSizeBetween(120, 999);
        Answer.to(fromOneAddress.apply(key)).ok();
    }

    @Test
    void noIdBecomesAMetricLabel() {
        Held key = firstKey("dev", "wallets:read", "keys");
        read(key, "/wallets/" + key.id()).ok();
        read(key, "/keys/" + key.id()).ok();
        read(key, "/keys").ok();

        assertThat(Answer.to(get("/q/metrics")).response().body())
                .contains("uri=\"/server/v1\"")
                .doesNotContain(key.id(), key.secret());
    }

    @Test
    void anyHeaderIsReadOrRefusedWithoutAFailure() {
        assertThat(BasicCredentials.parse(
                        basic(" dev :a:b\n").replace("Basic", "bASIC ").replace("=", "")))
                .hasValueSatisfying(read ->
                        assertThat(read.projectId() + "|" + read.key().reveal()).isEqualTo("dev|a:b"));
        var random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String text = random.ints(random.nextInt(12), 0, 9)
                    .mapToObj(index -> "Oj o=+/-Z".substring(index, index + 1))
                    .collect(Collectors.joining());
            BasicCredentials.parse("Basic " + text)
                    .ifPresent(read -> assertThat(read.projectId()).doesNotContain(":"));
        }
    }
}
