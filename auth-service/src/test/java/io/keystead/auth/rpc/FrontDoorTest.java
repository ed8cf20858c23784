package io.keystead.auth.rpc;

import static io.keystead.platform.errors.ErrorCode.ACCESS_ERROR;
import static io.keystead.platform.errors.ErrorCode.PRECONDITION_FAILED;
import static io.keystead.platform.errors.ErrorCode.USAGE_LIMIT_EXCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.Key;
import io.keystead.auth.support.ServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Rate limits, CORS and the operational routes, as a client meets them. */
@QuarkusTest
class FrontDoorTest extends ServiceFixture {
    private static final String ORIGIN = "https://app.example.test";

    @Test
    void aClientBehindTheProxyHasItsOwnLimitWhateverItClaims() {
        Device device = device("by-address", Key.p256());
        Answer.to(check(device).header("X-Forwarded-For", "192.0.2.1")).ok();
        Answer.to(check(device).header("X-Forwarded-For", "198.51.100.1, 192.0.2.1"))
                .ok();

        assertLimited(
                Answer.to(check(device).header("X-Forwarded-For", "198.51.100.2, 192.0.2.1")),
                "addressRequestsPerMinute");
        Answer.to(check(device).header("X-Forwarded-For", "192.0.2.2")).ok();
    }

    @Test
    void aProjectsLimitSpansItsClientsAndSparesOtherProjects() {
        Device device = device("by-project", Key.p256());
        Answer.to(check(device).header("X-Forwarded-For", "192.0.2.1")).ok();
        Answer.to(check(device).header("X-Forwarded-For", "192.0.2.2")).ok();

        assertLimited(Answer.to(check(device).header("X-Forwarded-For", "192.0.2.3")), "projectRequestsPerMinute");
        Answer.to(check(device())).ok();
    }

    @Test
    void aCredentialsLimitIsUsedOnlyByItsOwnFreshRequests() {
        Device device = device("by-credential", Key.p256());
        device.signIn(address);
        for (int replay = 0; replay < 4; replay++) {
            Answer.to(device.signed("ListWallets", "{}", 1)).refused(PRECONDITION_FAILED);
        }
        device.listWallets().ok();

        assertLimited(device.listWallets(), "credentialRequestsPerMinute");
        device("by-credential", Key.p256()).signIn(address);
    }

    @Test
    void oneClientCannotMailAnyNumberOfAddresses() {
        Device device = device("by-codes", Key.p256());
        device.askForCode(Device.newAddress());
        device.askForCode(Device.newAddress());

        assertLimited(Answer.to(device("by-codes", Key.p256()).codeRequest(address)), "addressCodesPerMinute");
        assertThat(mail.inbox(address)).isEmpty();
        Answer.to(device.codeRequest(address).header("X-Forwarded-For", "192.0.2.1"))
                .ok();
    }

    @Test
    void readsOfTheChainHaveLimitsOfTheirOwnAndAreOffUnlessAProjectOffersThem() {
        Device device = device("by-reads", Key.p256());
        Answer.to(read(device, "192.0.2.1")).ok();
        Answer.to(read(device, "192.0.2.1")).ok();
        assertLimited(Answer.to(read(device, "192.0.2.1")), "addressReadsPerMinute");
        Answer.to(read(device, "192.0.2.2")).ok();
        assertLimited(Answer.to(read(device, "192.0.2.3")), "projectReadsPerMinute");

        Answer.to(check(device).header("X-Forwarded-For", "192.0.2.1")).ok();
        Answer.to(read(device("strict", Key.p256()), "192.0.2.1")).refused(ACCESS_ERROR);
    }

    private static HttpRequest.Builder read(Device device, String client) {
        return device.unsigned("/rpc/WalletPublic/ReadChain", "{}").header("X-Forwarded-For", client);
    }

    @Test
    void aPreflightAllowsTheHeadersOfTheSdk() {
        Answer answer = preflight(ORIGIN);

        assertThat(answer.status()).isEqualTo(204);
        assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo(ORIGIN);
        assertThat(answer.header("Access-Control-Allow-Headers"))
                .contains("X-Access-Key", "Webrpc", "OMS-Wallet-Signature", "Content-Type");
        assertThat(preflight(ORIGIN + ".evil.test").header("Access-Control-Allow-Origin"))
                .isNull();
    }

    @Test
    void aPageReadsRepliesAndErrorsOnlyFromItsProjectsOrigins() {
        Answer error = Answer.to(device().signed("ListWallets", "{}").header("Origin", ORIGIN));
        Answer foreign = Answer.to(device().codeRequest(address).header("Origin", "https://other.example.test"));

        assertThat(error.status()).isEqualTo(401);
        assertThat(error.header("Access-Control-Allow-Origin")).isEqualTo(ORIGIN);
        assertThat(error.header("Access-Control-Expose-Headers")).contains("Retry-After");
        foreign.refused(ACCESS_ERROR);
        assertThat(foreign.header("Access-Control-Allow-Origin")).isNull();
        assertThat(mail.inbox(address)).isEmpty();
        assertThat(Answer.to(get("/.well-known/jwks.json").header("Origin", "https://any.test"))
                        .header("Access-Control-Allow-Origin"))
                .isEqualTo("*");
    }

    @Test
    void metricsCountSignInsAndRequestsButNameNoUnknownPath() {
        signedIn().listWallets().ok();
        Answer.to(get("/rpc/made-up"));
        Answer.to(get("/internal/made-up"));
        Answer.to(get("/rpc/made-up").header("X-Access-Key", "dev-access-key").header("Origin", "https://any.test"));

        assertThat(Answer.to(get("/q/health/ready")).ok().get("status").asText())
                .isEqualTo("UP");
        assertThat(Answer.to(get("/q/metrics"))
                        .response()
                        .body()
                        .lines()
                        .filter(line -> line.matches("(keystead|http_server)_.*"))
                        .collect(Collectors.joining("\n")))
                .contains(
                        "keystead_sign_ins_total{method=\"email\",outcome=\"success\"}",
                        "keystead_mails_total{outcome=\"accepted\"}",
                        "keystead_nonce_batch_size_count",
                        "uri=\"/rpc/Wallet/ListWallets\"")
                .doesNotContain("made-up");
    }

    private Answer preflight(String origin) {
        return Answer.to(get("/rpc/Wallet/SignMessage")
                .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
                .header("Origin", origin)
                .header("Access-Control-Request-Method", "POST"));
    }

    private static HttpRequest.Builder check(Device device) {
        return device.unsigned("/rpc/WalletPublic/IsValidMessageSignature", "{}");
    }

    private static void assertLimited(Answer answer, String limit) {
        assertThat(answer.refused(USAGE_LIMIT_EXCEEDED).at("/details/limit").asText())
                .isEqualTo(limit);
        assertThat(answer.status()).isEqualTo(429);
        assertThat(Integer.parseInt(answer.header("Retry-After"))).isBetween(1, 30);
    }
}
