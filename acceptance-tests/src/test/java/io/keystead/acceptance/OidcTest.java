package io.keystead.acceptance;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Browser;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.client.Network;
import io.keystead.client.wallet.Identity;
import io.keystead.client.wallet.OidcProvider;
import io.keystead.client.wallet.OidcRedirect;
import io.keystead.client.wallet.Session;
import io.keystead.client.wallet.WalletClient;
import io.keystead.evm.crypto.PersonalMessage;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class OidcTest {
    private final Keystead keystead;
    private final OidcProvider provider;
    private final String subject = UUID.randomUUID().toString();
    private final String email = Keystead.newEmail();

    OidcTest(Keystead keystead) {
        this.keystead = keystead;
        provider = Browser.provider(keystead);
    }

    @Test
    void aSubjectHasOneWalletDirectlyAndThroughTheRelay() {
        Session direct = signIn(subject);
        WalletClient wallet = newDevice();

        String atRelay = Browser.logIn(
                wallet.startOidcRedirectAuth(provider.withRelay(keystead.url() + "/oidc/callback"), Browser.APP),
                subject,
                email);
        String atApp = Browser.follow(atRelay);

        assertThat(atApp).startsWith(Browser.APP + "?");
        assertThat(wallet.completeOidcRedirectAuth(atApp).wallet()).isEqualTo(direct.wallet());
        assertThat(direct.identity()).isEqualTo(new Identity("oidc", provider.issuer(), subject));
        assertThat(direct.email()).isEqualTo(email);
        assertThat(Chain.signer(PersonalMessage.digest("hello"), wallet.signMessage(Network.LOCAL, "hello")))
                .isEqualTo(direct.wallet().address());
    }

    @Test
    void accountsAreNeverMergedByEmail() {
        List<String> addresses = List.of(
                keystead.signIn(Keystead.DEV, email).address(),
                signIn(subject).wallet().address(),
                signIn("other-" + subject).wallet().address());

        assertThat(addresses).doesNotHaveDuplicates();
    }

    @Test
    void aCodeIsWorthNothingToAnotherSignIn() {
        OidcRedirect first = newDevice().startOidcRedirectAuth(provider, Browser.APP);
        WalletClient other = newDevice();
        OidcRedirect second = other.startOidcRedirectAuth(provider, Browser.APP);
        String callback = Browser.logIn(first, subject, email).replace(first.state(), second.state());

        assertThat(refusalOf(() -> other.completeOidcRedirectAuth(callback)).error())
                .isEqualTo("OAuthError");
        assertThat(other.session()).isEmpty();
    }

    @Test
    void onlyListedIssuersAndRedirectUrisAreAccepted() {
        var unlisted = new OidcProvider(provider.issuer() + "-other", provider.clientId(), provider.authorizationUrl());
        String elsewhere = keystead.url() + "/elsewhere";

        assertThat(refusalOf(() -> newDevice().startOidcRedirectAuth(unlisted, Browser.APP))
                        .error())
                .isEqualTo("AuthMethodUnavailable");
        assertThat(refusalOf(() -> newDevice().startOidcRedirectAuth(provider, elsewhere))
                        .message())
                .contains("redirect_uri");

        OidcRedirect relayed =
                newDevice().startOidcRedirectAuth(provider.withRelay(keystead.url() + "/oidc/callback"), elsewhere);
        Reply relay = Request.get("").sendTo(Browser.logIn(relayed, subject, email));
        assertThat(relay.error().path("message").asText()).contains("redirect_uri");
        assertThat(relay.header("Location")).isEmpty();
    }

    private Session signIn(String who) {
        WalletClient wallet = newDevice();
        wallet.completeOidcRedirectAuth(Browser.logIn(wallet.startOidcRedirectAuth(provider, Browser.APP), who, email));
        return wallet.session().orElseThrow();
    }

    private WalletClient newDevice() {
        return keystead.dev().client(Keystead.DEV).build().wallet();
    }
}
