package io.keystead.acceptance.identities;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Browser;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
import io.keystead.client.server.ServerClient;
import io.keystead.client.server.User.Account;
import io.keystead.client.wallet.IdentitiesClient;
import io.keystead.client.wallet.LinkedIdentity;
import io.keystead.client.wallet.WalletClient;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class LinkingTest {
    private static final String PROJECT = Keystead.GUARDED;

    private final Keystead keystead;
    private final String ownId = "user-" + UUID.randomUUID();
    private final String second = Keystead.newEmail();

    LinkingTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void anEmailSignsInOnlyOnceItIsApprovedAndTheGuardianStays() {
        User user = keystead.newUser(PROJECT);
        assertThat(linkEmail(user.wallet(), second).state()).isEqualTo("pending");
        assertRefusedAs("pending", () -> keystead.signIn(PROJECT, second));

        answer(user.email(), "Add sign-in by the email " + second, "approve");

        // No request of the user asks for the outcome here, so the event must have carried it.
        String userId = keystead.server(PROJECT)
                .post("/users/email/address", Map.of("address", user.email()))
                .ok()
                .get("id")
                .asText();
        keystead.events()
                .await(
                        "users",
                        userId,
                        all -> assertThat(all).extracting("type").contains("identity.linked"));
        User again = keystead.signIn(PROJECT, second);
        assertThat(again.address()).isEqualTo(user.address());

        IdentitiesClient identities = again.wallet().identities();
        identities.unlink(identities.list().get(0).id());
        assertThat(refusalOf(() -> identities.unlink(identities.list().get(1).id()))
                        .message())
                .contains("last identity");
        answer(user.email(), "Remove sign-in by the email " + user.email(), "approve");
        awaitStates(again.wallet(), "active");

        assertThat(again.wallet().protection().get(Network.LOCAL).guardians()).containsExactly(user.email());
        assertThat(keystead.signIn(PROJECT, user.email()).address()).isNotEqualTo(user.address());
    }

    @Test
    void aThiefsLinkEndsWithARejectionOrWithTheirCredential() {
        User owner = keystead.newUser(PROJECT);
        User thief = keystead.signIn(PROJECT, owner.email());
        thief.wallet().identities().linkJwt(nonce -> keystead.dev().appToken(PROJECT, ownId));
        answer(owner.email(), "Add sign-in by an account of the app", "reject");
        awaitStates(owner.wallet(), "active");
        linkEmail(thief.wallet(), second);

        owner.wallet().revokeAccess(thief.credentialId());

        assertThat(keystead.signIn(PROJECT, second).address()).isNotEqualTo(owner.address());
        assertThat(byJwt(PROJECT).walletAddress()).isNotEqualTo(owner.address());
        awaitStates(owner.wallet(), "active");
    }

    @Test
    void theGuardiansOfEveryWalletMustAgree() {
        User user = keystead.newUser(PROJECT);
        String guardian = Keystead.newEmail();
        user.wallet().protection().setGuardians(List.of(guardian));
        answer(user.email(), guardian, "approve");
        Eventually.get(
                () -> user.wallet().protection().get(Network.LOCAL).guardians(),
                all -> assertThat(all).containsExactly(guardian));
        user.wallet().createWallet();

        IdentitiesClient.OidcLink link =
                user.wallet().identities().startOidcLink(Browser.provider(keystead), Browser.APP);
        assertThat(link.complete(Browser.follow(link.url())).approvals()).hasSize(2);
        answer(user.email(), "Add sign-in by an account at", "approve");

        LinkedIdentity half = Eventually.get(
                () -> user.wallet().identities().list().get(1),
                identity -> assertThat(identity.approvals()).extracting("state").contains("used"));
        assertThat(half.state()).isEqualTo("pending");
        answer(guardian, "Add sign-in by an account at", "approve");
        awaitStates(user.wallet(), "active", "active");
    }

    @Test
    void aLinkNeedsTheProofOfAnIdentityThatIsNobodyElses() {
        User user = keystead.newUser(PROJECT);
        User other = keystead.signIn(PROJECT, second);
        IdentitiesClient.EmailLink unproved = user.wallet().identities().startEmailLink(Keystead.newEmail());

        assertThat(refusalOf(() -> unproved.complete("no code")).error()).isEqualTo("AnswerIncorrect");
        assertRefusedAs("taken", () -> linkEmail(user.wallet(), second));
        String othersIdentity = other.wallet().identities().list().get(0).id();
        assertThat(refusalOf(() -> user.wallet().identities().unlink(othersIdentity))
                        .error())
                .isEqualTo("KeyNotFound");

        LinkedIdentity pending = linkEmail(user.wallet(), Keystead.newEmail());
        assertThat(user.wallet().identities().unlink(pending.id())).hasSize(1);
        assertThat(user.wallet()
                        .protection()
                        .getApproval(pending.approvals().get(0).id())
                        .state())
                .isEqualTo("cancelled");
    }

    @Test
    void aFirstEmailWaitsOutTheSecurityPeriodAndSaysThatItBecomesTheGuardian() {
        WalletClient wallet = byJwt(Keystead.HASTY);

        LinkedIdentity pending = linkEmail(wallet, second);

        assertThat(pending.approvals().get(0).summary()).endsWith("make " + second + " the default guardian");
        assertThat(wallet.protection().get(Network.LOCAL).guardians()).isEmpty();
        awaitStates(wallet, "active", "active");
        assertThat(wallet.protection().get(Network.LOCAL).guardians()).containsExactly(second);
    }

    @Test
    void aCreatedUserGetsTheirWalletAndGuardianAndLinksTheReservedEmail() {
        var users = ServerClient.builder(keystead.url(), PROJECT, PROJECT + "-server-key")
                .build()
                .users();
        var created = users.create(
                List.of(Account.email(second), Account.customAuth(ownId)), List.of("ethereum"), Map.of("tier", 2));

        WalletClient wallet = byJwt(PROJECT);

        assertThat(wallet.walletAddress()).isEqualTo(created.wallets().get(0).address());
        assertThat(wallet.protection().get(Network.LOCAL).guardians()).containsExactly(second);
        assertRefusedAs("reserved", () -> keystead.signIn(PROJECT, second));
        linkEmail(wallet, second);
        answer(second, "Add sign-in by the email " + second, "approve");
        awaitStates(wallet, "active", "active");
        assertThat(keystead.signIn(PROJECT, second).address()).isEqualTo(wallet.walletAddress());
        assertThat(List.of(
                        users.withEmail(second), users.withCustomId(ownId), users.withWallet(wallet.walletAddress())))
                .containsOnly(users.get(created.id()));
        assertThat(users.setMetadata(created.id(), Map.of("tier", 3)).customMetadata())
                .isEqualTo(Map.of("tier", 3));
    }

    @Test
    void aTokenWorksOnOneReplicaOnly() {
        String token = keystead.dev().appToken(PROJECT, ownId);
        List<WalletClient> devices = keystead.authReplicas().stream()
                .map(url -> KeysteadClient.builder(url, PROJECT, PROJECT + "-access-key")
                        .build()
                        .wallet())
                .toList();

        devices.get(0).signInWithJwt(token);

        assertThat(refusalOf(() -> devices.get(1).signInWithJwt(token)).message())
                .contains("has been used");
    }

    private WalletClient byJwt(String project) {
        WalletClient wallet = keystead.dev().client(project).build().wallet();
        wallet.signInWithJwt(keystead.dev().appToken(project, ownId));
        return wallet;
    }

    private LinkedIdentity linkEmail(WalletClient wallet, String email) {
        int earlier = keystead.dev().codes(email).size();
        IdentitiesClient.EmailLink link = wallet.identities().startEmailLink(email);
        return link.complete(Eventually.get(
                        () -> keystead.dev().codes(email),
                        codes -> assertThat(codes).hasSize(earlier + 1))
                .get(0));
    }

    private void answer(String guardian, String words, String action) {
        new Guardian(keystead, guardian).linkAbout(words).send(action).ok();
    }

    private static void assertRefusedAs(String cause, Runnable call) {
        assertThat(refusalOf(call).details().path("identity").asText()).isEqualTo(cause);
    }

    private static void awaitStates(WalletClient wallet, String... states) {
        Eventually.get(
                () -> wallet.identities().list(),
                all -> assertThat(all).extracting(LinkedIdentity::state).containsExactly(states));
    }
}
