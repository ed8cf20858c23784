package io.keystead.auth.rpc;

import static io.keystead.platform.errors.ErrorCode.BAD_METHOD;
import static io.keystead.platform.errors.ErrorCode.BAD_ROUTE;
import static io.keystead.platform.errors.ErrorCode.UNAUTHORIZED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.FakeSigning;
import io.keystead.auth.support.Key;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Bundler;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.keystead.testbed.ServiceResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ForwardingTest extends ServiceFixture {
    private final String mark = UUID.randomUUID().toString();
    private final String body = "{ \"message\" :\"héllo 世界 🙂\\n\",\n\"mark\":\"" + mark + "\"}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UseWallet",
                "SignTypedData",
                "PrepareEthereumTransaction",
                "PrepareEthereumContractCall",
                "Execute",
                "TransactionStatus"
            })
    void aSignedMethodGoesOnUnchangedWithTheProvedCallerAndNoOutsideHeader(String method) {
        assertGoesOnUnchanged(method, body);
    }

    private void assertGoesOnUnchanged(String method, String sent) {
        Device device = signedIn();
        JsonNode reply = Answer.to(device.signed(method, sent)
                        .header("Keystead-Caller", "{}")
                        .header("Keystead-Project", "other")
                        .header("Cookie", "a=b"))
                .ok();

        assertThat(reply.get("answeredAt").asText()).isEqualTo("/internal/Wallet/" + method);
        FakeSigning.Received seen = signing.mentioning(mark).get(0);
        UUID user = UUID.fromString(
                sql("select id from users where subject = ?", address).get(0));
        assertThat(seen.body()).isEqualTo(sent);
        assertThat(seen.headers().get("Keystead-Caller"))
                .containsExactly(
                        Json.text(new Caller("dev", user, device.key().id(), Scope.FULL, address, expiryOf(device))));
        assertThat(seen.headers().get("Keystead-Project")).containsExactly("dev");
        assertThat(seen.headers().get("Keystead-Caller-Secret")).containsExactly(ServiceResource.AUTH_CALLER_SECRET);
        assertThat(seen.headers().get("Cookie")).isNull();
    }

    private Instant expiryOf(Device device) {
        return Instant.ofEpochMilli(Long.parseLong(sql(
                        "select (extract(epoch from expires_at) * 1000)::bigint from credentials where credential_id = ?",
                        device.key().id())
                .get(0)));
    }

    @Test
    void aShortMessageGoesOnUnchangedInABundleWithTheProvedCaller() {
        Device device = signedIn();

        Answer answer = Answer.to(device.signed("SignMessage", body)
                .header("Keystead-Caller", "{}")
                .header("Cookie", "a=b"));

        assertThat(answer.response().body()).isEqualTo(body);
        FakeSigning.Received seen = signing.mentioning(mark).get(0);
        UUID user = UUID.fromString(
                sql("select id from users where subject = ?", address).get(0));
        assertThat(seen.calls()).singleElement().satisfies(call -> {
            assertThat(call.caller())
                    .isEqualTo(new Caller("dev", user, device.key().id(), Scope.FULL, address, expiryOf(device)));
            assertThat(call.traceparent()).contains(answer.header("Keystead-Trace-Id"));
        });
        assertThat(seen.headers().get("Keystead-Caller-Secret")).containsExactly(ServiceResource.AUTH_CALLER_SECRET);
        assertThat(seen.headers().get("Keystead-Caller")).isNull();
        assertThat(seen.headers().get("Cookie")).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "SignMessage, encoding, /internal/v2/bundles/SignMessage",
        "PrepareEthereumTransaction, idempotencyKey, /internal/v2/Wallet/PrepareEthereumTransaction",
        "PrepareEthereumContractCall, gasLimit, /internal/v2/Wallet/PrepareEthereumContractCall",
        "PrepareStarknetTransaction, idempotencyKey, /internal/v2/Wallet/PrepareStarknetTransaction",
        "PreviewSession, recipients, /internal/v2/Wallet/PreviewSession",
        "PreviewSession, period, /internal/v2/Wallet/PreviewSession",
        "CreateWallet, neverDelegate, /internal/v2/Wallet/CreateWallet",
        "ListTransactions, filter, /internal/v2/Wallet/ListTransactions"
    })
    void aFieldThatTheReleaseWouldIgnoreTakesAPathThatItLacks(String method, String field, String path) {
        Device device = signedIn();
        String sent = "{\"other\":{\"a\":[1]},\"" + field + "\":\"" + mark + "\"}";
        device.call(method, sent).ok();
        assertThat(signing.mentioning(mark))
                .extracting(FakeSigning.Received::path)
                .containsExactly(path);

        signing.released = true;
        try {
            Answer refused = device.call(method, sent);
            assertThat(refused.status()).isEqualTo(503);
            assertThat(refused.response().body()).contains("newer signing-service", "\"retryable\":true");
            device.call(method, "{\"" + field + "\":null}").ok();
        } finally {
            signing.released = false;
        }
        assertThat(signing.mentioning(mark)).allMatch(seen -> seen.path().startsWith("/internal/v2/"));
    }

    @Test
    void aLongMessageGoesAlone() {
        assertGoesOnUnchanged("SignMessage", body + " ".repeat(Bundler.MAX_BODY_BYTES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"IsValidMessageSignature", "IsValidTypedDataSignature", "GetCallsStatus"})
    void aPublicMethodNeedsOnlyTheAccessKey(String method) {
        String path = "/rpc/WalletPublic/" + method;
        Answer.to(device("unknown", Key.p256()).unsigned(path, body)).refused(UNAUTHORIZED);
        Answer.to(device().unsigned(path, body)).ok();
        assertThat(signing.mentioning(mark)).singleElement().satisfies(seen -> {
            assertThat(seen.path()).isEqualTo("/internal/WalletPublic/" + method);
            assertThat(seen.headers().get("Keystead-Caller")).isNull();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Execute", "SignMessage"})
    void aRefusalPassesThroughUnchanged(String method) {
        Device device = signedIn();
        signing.refusal = ApiException.rateLimited("Over the sponsor's budget.", Duration.ofSeconds(42));
        Answer answer = device.call(method, body);
        assertThat(answer.response().body()).isEqualTo(Json.text(signing.refusal.body()));
        assertThat(answer.status()).isEqualTo(429);
        assertThat(answer.header("Retry-After")).isEqualTo("42");
    }

    @Test
    void aProxysOwnFailureCountsAsAnOutage() {
        Device device = signedIn();
        signing.behindFailingProxy = true;
        Answer answer = device.call("SignMessage", body);
        assertThat(answer.status()).isEqualTo(503);
        assertThat(answer.response().body()).contains("signing-service did not answer");
    }

    @Test
    void anOutageOfSigningServiceIsRetryable() {
        Device device = signedIn();
        signing.down = true;
        Answer answer = device.call("SignMessage", body);
        assertThat(answer.status()).isEqualTo(503);
        assertThat(answer.json().get("retryable").asBoolean()).isTrue();
    }

    @Test
    void onlyListedMethodsExist() {
        Device device = signedIn();
        for (String method :
                List.of("GetWallet", "Nothing", "signmessage", "SignMessage/", "../../internal/Wallet/SignMessage")) {
            device.call(method, body).refused(BAD_ROUTE);
        }
        Answer.to(device.unsigned("/rpc/WalletPublic/SignMessage", body)).refused(BAD_ROUTE);
        Answer.to(device.unsigned("/internal/Wallet/SignMessage", body)).refused(UNAUTHORIZED);
        Answer.to(get("/rpc/Wallet/SignMessage")).refused(BAD_METHOD);
        assertThat(signing.mentioning(mark)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{", "[]", "null", "{}", "{\"walletId\":{}}", "{\"walletId\":\"a\",\"walletId\":\"b\"}"})
    void aMalformedBodyIsTheCallersError(String malformed) {
        assertThat(signedIn().call("ListAccess", malformed).status()).isEqualTo(400);
    }

    @Test
    void aBodyOverOneMebibyteIsRefused() {
        assertThat(signedIn().call("SignMessage", mark + "a".repeat(1 << 20)).status())
                .isEqualTo(413);
        assertThat(signing.mentioning(mark)).isEmpty();
    }
}
