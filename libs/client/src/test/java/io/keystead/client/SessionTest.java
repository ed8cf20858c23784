package io.keystead.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.keystead.client.errors.ErrorCode;
import io.keystead.client.errors.OmsSdkException;
import io.keystead.client.wallet.OidcProvider;
import io.keystead.client.wallet.OidcRedirect;
import io.keystead.client.wallet.PendingWalletSelection;
import io.keystead.client.wallet.Wallet;
import io.keystead.client.wallet.WalletClient;
import io.keystead.client.wallet.WalletSelection;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
    private static final OidcProvider PROVIDER =
            new OidcProvider("https://idp.example.com", "client 1", "https://idp.example.com/authorize?tenant=a");
    private static final String APP = "https://app.example.com/callback";

    @AutoClose
    final ScriptedServer server = new ScriptedServer();

    final WalletClient wallet = server.client().build().wallet();

    @Test
    void nothingIsSentWithoutASession() {
        assertFails(() -> wallet.signMessage(Network.LOCAL, "m"), ErrorCode.OMS_SESSION_MISSING);
        assertFails(() -> wallet.completeEmailAuth("123456"), ErrorCode.OMS_SESSION_MISSING);
        assertFails(wallet::createWallet, ErrorCode.OMS_SESSION_MISSING);
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void signInFollowsEveryPageAndTakesTheOldestWalletOfItsType() {
        server.answer(
                "CompleteAuth",
                200,
                ScriptedServer.signedIn(
                        "'wallets':[" + ScriptedServer.wallet("s1", "starknet") + "],'page':{'cursor':'c1'}"));
        server.answer(
                "ListWallets",
                200,
                "{'wallets':[" + ScriptedServer.WALLET + "," + ScriptedServer.wallet("w2", "ethereum")
                        + "],'page':{'cursor':''}}");
        wallet.startEmailAuth("user@example.com");

        assertThat(wallet.completeEmailAuth("042917").wallets())
                .extracting(Wallet::id)
                .containsExactly("s1", "w1", "w2");
        assertThat(server.bodies("ListWallets")).containsExactly("{'page':{'cursor':'c1'}}");
        assertThat(server.bodies("UseWallet")).containsExactly("{'walletId':'w1'}");
        assertThat(server.bodies("CreateWallet")).isEmpty();
    }

    @Test
    void aWrongCodeMayBeRetriedButASpentOneEndsTheAttempt() {
        server.refuse("CompleteAuth", 400, 7003, "AUTH_FAILED", false);
        server.refuse("CompleteAuth", 400, 7008, "AUTH_FAILED", false);
        wallet.startEmailAuth("user@example.com");

        assertFails(() -> wallet.completeEmailAuth("1"), ErrorCode.OMS_REQUEST_FAILED);
        assertFails(() -> wallet.completeEmailAuth("2"), ErrorCode.OMS_AUTH_COMMITMENT_CONSUMED);
        assertFails(() -> wallet.completeEmailAuth("3"), ErrorCode.OMS_SESSION_MISSING);
    }

    @Test
    void aManualSelectionIsSettledOnce() {
        server.answer("CompleteAuth", 200, ScriptedServer.signedIn("'wallets':[" + ScriptedServer.WALLET + "]"));
        wallet.startEmailAuth("user@example.com");
        PendingWalletSelection selection = wallet.completeEmailAuth("042917", WalletSelection.manual());

        assertThat(wallet.session()).isEmpty();
        assertFails(() -> selection.selectWallet("w9"), ErrorCode.OMS_WALLET_SELECTION_UNAVAILABLE);
        selection.selectWallet("w1");
        assertThat(wallet.walletAddress()).isEqualTo(ScriptedServer.ADDRESS);
        assertFails(() -> selection.createAndSelectWallet("again"), ErrorCode.OMS_WALLET_SELECTION_STALE);
    }

    @Test
    void anExpiredSessionIsRefusedHere() {
        server.answer(
                "CompleteAuth", 200, ScriptedServer.signedIn("'wallets':[]").replace("2999", "2001"));
        wallet.startEmailAuth("user@example.com");
        assertFails(() -> wallet.completeEmailAuth("042917"), ErrorCode.OMS_SESSION_EXPIRED);
        assertThat(wallet.session()).isEmpty();
    }

    @Test
    void eachSignInHasANewKeyAndSignOutEndsIt() {
        wallet.startEmailAuth("user@example.com");
        wallet.startEmailAuth("user@example.com");
        assertThat(server.requests())
                .extracting(request -> request.signature().replaceFirst("nonce=.*", ""))
                .doesNotHaveDuplicates();

        wallet.completeEmailAuth("042917");
        wallet.signOut();
        assertFails(wallet::listWallets, ErrorCode.OMS_SESSION_MISSING);
    }

    @Test
    void theAuthorizationUrlCarriesTheChallengeAndTheRelayTarget() {
        OidcRedirect redirect = wallet.startOidcRedirectAuth(
                PROVIDER.withScopes(List.of("openid", "email"))
                        .withRelay("https://relay.example.com/cb")
                        .withAuthorizeParams(Map.of("state", "mine")),
                APP);

        assertThat(URI.create(redirect.url()))
                .hasParameter("tenant", "a")
                .hasParameter("scope", "openid email")
                .hasParameter("redirect_uri", "https://relay.example.com/cb")
                .hasParameter("code_challenge", "ch-4f9a")
                .hasParameter("state", redirect.state())
                .hasNoParameter("state", "mine");
        assertThat(new String(Base64.getUrlDecoder().decode(redirect.state()), UTF_8))
                .contains("\"redirect_uri\":\"" + APP + "\"", "\"scope\":\"dev\"");
    }

    @Test
    void theServersNonceGoesToTheProviderInPlaceOfAnyOther() {
        assertThat(authorizationUrl(PROVIDER)).hasNoParameter("nonce");

        server.answer("CommitVerifier", 200, "{'verifier':'v','challenge':'c','nonce':'keystead.c'}");

        assertThat(authorizationUrl(PROVIDER.withAuthorizeParams(Map.of("nonce", "mine"))))
                .hasParameter("nonce", "keystead.c")
                .hasNoParameter("nonce", "mine");
    }

    @Test
    void appleIsAskedForAFormPostWhenItIsAskedForTheEmail() {
        var apple = new OidcProvider("https://appleid.apple.com", "app", "https://appleid.apple.com/auth/authorize");

        assertThat(authorizationUrl(apple.withScopes(List.of("openid", "email"))))
                .hasParameter("response_mode", "form_post");
        assertThat(authorizationUrl(apple.withScopes(List.of("openid")))).hasNoParameter("response_mode");
        assertThat(authorizationUrl(PROVIDER)).hasNoParameter("response_mode");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?code=c&state=other",
                "?code=c",
                "?state=STATE",
                "?error=access_denied&state=STATE",
                "?code=%zz&state=STATE"
            })
    void aCallbackThatDoesNotAnswerThisSignInIsNotSent(String query) {
        String state = wallet.startOidcRedirectAuth(PROVIDER, APP).state();
        assertFails(
                () -> wallet.completeOidcRedirectAuth(APP + query.replace("STATE", state)),
                ErrorCode.OMS_VALIDATION_ERROR);
        assertThat(server.bodies("CompleteAuth")).isEmpty();
    }

    private URI authorizationUrl(OidcProvider provider) {
        return URI.create(wallet.startOidcRedirectAuth(provider, APP).url());
    }

    private static void assertFails(ThrowingCallable call, ErrorCode code) {
        assertThat(catchThrowableOfType(OmsSdkException.class, call))
                .extracting(OmsSdkException::code)
                .isEqualTo(code);
    }
}
