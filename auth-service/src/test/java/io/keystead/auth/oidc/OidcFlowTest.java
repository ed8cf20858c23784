package io.keystead.auth.oidc;

import static io.keystead.auth.support.AuthResource.APP;
import static io.keystead.auth.support.AuthResource.OTHER_APP;
import static io.keystead.platform.errors.ErrorCode.AUTH_METHOD_UNAVAILABLE;
import static io.keystead.platform.errors.ErrorCode.COMMITMENT_CONSUMED;
import static io.keystead.platform.errors.ErrorCode.OAUTH_ERROR;
import static io.keystead.platform.errors.ErrorCode.PROOF_VERIFICATION_FAILED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.AuthResource;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.FakeProvider;
import io.keystead.auth.support.Key;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.json.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole flow, directly and through the relay, against mock-oauth2-server. */
@QuarkusTest
class OidcFlowTest extends ServiceFixture {
    private static final String CLIENT = "mock-client";
    private static final String RELAY = AuthResource.PUBLIC_URL + Relay.PATH;

    private final String subject = UUID.randomUUID().toString();

    @Test
    void aSubjectKeepsItsWalletAcrossDevicesAndClients() {
        Device first = device();
        JsonNode begun = first.beginOidc(oidc.issuer(), CLIENT, APP);
        String code = code(authorize(CLIENT, begun, APP, "dev"));
        JsonNode welcome = Answer.to(first.oidcAnswer(begun, code)).ok();
        assertThat(welcome.get("identity"))
                .isEqualTo(Json.MAPPER.valueToTree(Map.of("type", "oidc", "iss", oidc.issuer(), "sub", subject)));
        Answer.to(first.oidcAnswer(begun, code)).refused(COMMITMENT_CONSUMED);
        String wallet = first.createWallet();

        Device second = device("dev", Key.secp256k1());
        begun = second.beginOidc(oidc.issuer() + "/", "mock-confidential", APP);
        JsonNode back = Answer.to(second.oidcAnswer(begun, code(authorize("mock-confidential", begun, APP, "dev"))))
                .ok();

        assertThat(back.at("/wallets/0/id").asText()).isEqualTo(wallet);
    }

    @Test
    void aCodeIsUselessWithAnotherSignInsVerifier() {
        Device other = device();
        String code = code(authorize(CLIENT, device().beginOidc(oidc.issuer(), CLIENT, APP), APP, "dev"));

        Answer.to(other.oidcAnswer(other.beginOidc(oidc.issuer(), CLIENT, APP), code))
                .refused(OAUTH_ERROR);
    }

    @Test
    void theProviderPutsTheNonceInItsTokenWhereAnotherSignInsIsRefused() {
        Device device = device();
        JsonNode begun = device.beginOidc(oidc.issuer(), CLIENT, APP);
        JsonNode mixed = begun.<ObjectNode>deepCopy()
                .set("nonce", device().beginOidc(oidc.issuer(), CLIENT, APP).get("nonce"));

        Answer.to(device.oidcAnswer(begun, code(authorize(CLIENT, mixed, APP, "dev"))))
                .refused(PROOF_VERIFICATION_FAILED);
    }

    @Test
    void theRelayCarriesTheCodeToTheApp() {
        Device device = device();
        JsonNode begun = device.beginOidc(oidc.issuer(), CLIENT, RELAY);
        URI atRelay = authorize(CLIENT, begun, RELAY, "dev");

        String atApp = relay(atRelay.getRawQuery()).header("Location");

        assertThat(atApp).isEqualTo(APP + "?" + atRelay.getRawQuery());
        Answer.to(device.oidcAnswer(begun, code(URI.create(atApp)))).ok();
    }

    @Test
    void aCodeRelayedToOneProjectDoesNotSignInToAnother() {
        Device device = device();
        JsonNode begun = device.beginOidc(oidc.issuer(), CLIENT, RELAY);
        String atApp =
                relay(authorize(CLIENT, begun, RELAY, "other").getRawQuery()).header("Location");

        assertThat(atApp).startsWith(OTHER_APP + "&code=");
        assertThat(Answer.to(device.oidcAnswer(begun, code(URI.create(atApp))))
                        .refused(OAUTH_ERROR)
                        .get("message")
                        .asText())
                .contains("another project");
    }

    @Test
    void aFormPostIsRelayedAsTextWithoutItsTokens() {
        String state = state("dev", APP);

        Answer answer = Answer.to(get(Relay.PATH)
                .header("Origin", "https://provider.example.test")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("error=a%0D%0Ab%26c&id_token=t&user=%7B%7D&state=" + state)));

        assertThat(answer.status()).isEqualTo(303);
        assertThat(answer.header("Location")).isEqualTo(APP + "?error=a%0D%0Ab%26c&state=" + state);
        assertThat(answer.header("Referrer-Policy")).isEqualTo("no-referrer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                APP + "/",
                APP + "?a=b",
                APP + "/../x",
                APP + "#x",
                "https://app.example.test.evil.test/back",
                "javascript:alert(1)",
                OTHER_APP
            })
    void onlyAListedUriIsAcceptedOrRedirectedTo(String uri) {
        device().commitOidc(oidc.issuer(), CLIENT, uri).invalid("metadata.redirect_uri");
        relay("code=c&state=" + state("dev", uri)).invalid("state.redirect_uri");
    }

    @Test
    void theRelayNamesWhatIsWrongWithState() {
        relay("code=c").invalid("state");
        relay("state=!").invalid("state");
        relay("state=e30").invalid("state");
        relay("state=" + state("dev", APP) + "&state=" + state("other", OTHER_APP))
                .invalid("state");
        relay("state=" + state("unknown", APP)).invalid("state.redirect_uri");
    }

    @Test
    void onlyTheProjectsOwnProvidersCanBeNamed() {
        device().commitOidc(provider.issuer("unlisted"), FakeProvider.CLIENT_ID, APP)
                .refused(AUTH_METHOD_UNAVAILABLE);
        device().commitOidc(oidc.issuer(), "another-client", APP).refused(AUTH_METHOD_UNAVAILABLE);
        device("other", Key.p256()).commitOidc(oidc.issuer(), CLIENT, OTHER_APP).refused(AUTH_METHOD_UNAVAILABLE);
        device().commitOidc(" ", CLIENT, APP).invalid("metadata.iss");

        assertThat(provider.hits("/unlisted/.well-known/openid-configuration")).isZero();
    }

    /** Signs in at the provider as a browser would, and gives the URL that it is sent back to. */
    private URI authorize(String client, JsonNode begun, String redirectUri, String project) {
        String query = Forms.encode(List.of(
                Map.entry("response_type", "code"),
                Map.entry("scope", "openid email"),
                Map.entry("client_id", client),
                Map.entry("redirect_uri", redirectUri),
                Map.entry("state", state(project, project.equals("dev") ? APP : OTHER_APP)),
                Map.entry("nonce", begun.get("nonce").asText()),
                Map.entry("code_challenge_method", "S256"),
                Map.entry("code_challenge", begun.get("challenge").asText())));
        return URI.create(Answer.to(HttpRequest.newBuilder(URI.create(oidc.authorizationUrl() + "?" + query))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString("username=" + subject)))
                .header("Location"));
    }

    private Answer relay(String query) {
        return Answer.to(get(Relay.PATH + "?" + query));
    }

    private static String code(URI callback) {
        return FakeProvider.form(callback.getRawQuery()).get("code");
    }

    private static String state(String project, String redirectUri) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Json.bytes(Map.of("nonce", "n", "scope", project, "redirect_uri", redirectUri)));
    }
}
