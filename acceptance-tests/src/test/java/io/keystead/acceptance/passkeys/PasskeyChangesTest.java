package io.keystead.acceptance.passkeys;

import static io.keystead.acceptance.passkeys.PasskeyUser.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Browser;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.KeysteadClient;
import io.keystead.client.wallet.OidcRedirect;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who can add and remove a passkey, and how passkeys go with guardians. */
@AcceptanceTest
class PasskeyChangesTest {
    private static final String FIRST_APPROVAL = "/approvals/0/id";

    private final Keystead keystead;

    PasskeyChangesTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void aThiefWithACredentialAndTheMailboxCannotEnrolRemoveOrApprove() {
        PasskeyUser owner = newUser(Keystead.GUARDED);
        String heldBefore = owner.hold(0);
        Authenticator phone = owner.enrol();
        PasskeyUser thief = signInAgain(owner);
        Authenticator thiefs = thief.newAuthenticator();

        String adding = thief.askToAdd(thiefs).at(FIRST_APPROVAL).asText();
        String removing = thief.remove(0).at("/0" + FIRST_APPROVAL).asText();

        assertThat(thief.remove(0).at("/0" + FIRST_APPROVAL).asText()).isEqualTo(removing);
        assertThat(owner.states()).containsExactly("removing", "pending");
        assertRefused(thief.signIn(thiefs), "still waits for approval");
        for (String request : List.of(adding, removing, heldBefore)) {
            assertRefused(thief.approve(request, thiefs), "still waits for approval");
        }
        // The mail about the removal was queued after the one about the new passkey.
        Guardian.Link toRemove = thief.mailbox().linkAbout("Remove the passkey");
        Guardian.Link toAdd = thief.mailbox().linkAbout("Add the passkey");
        for (Guardian.Link link : List.of(toRemove, toAdd, thief.linkOf(thief.mailbox(), heldBefore))) {
            assertRefused(link.send("approve"), "with your passkey");
        }

        owner.user().wallet().revokeAccess(thief.user().credentialId());

        assertThat(owner.states()).containsExactly("active");
        assertThat(List.of(owner.stateOf(adding), owner.stateOf(removing))).containsOnly("cancelled");
        Eventually.get(() -> owner.signIn(thiefs), reply -> assertRefused(reply, "does not know"));
        owner.signIn(phone).ok();
    }

    @Test
    void aPasskeyApprovesTheNextOneAndItsOwnRemovalUpToTheLimit() {
        PasskeyUser owner = newUser(Keystead.GUARDED);
        Authenticator phone = owner.enrol();
        Authenticator laptop = owner.newAuthenticator();

        owner.approve(owner.askToAdd(laptop).at(FIRST_APPROVAL).asText(), phone).ok();
        owner.awaitPasskeys("active", "active");
        owner.approve(owner.remove(0).at("/0" + FIRST_APPROVAL).asText(), phone).ok();
        owner.awaitPasskeys("active");

        assertRefused(owner.signIn(phone), "does not know");
        owner.signIn(laptop).ok();
        Stream.generate(owner::newAuthenticator).limit(9).forEach(owner::askToAdd);
        assertRefused(owner.call("StartPasskeyRegistration", Map.of()), "at most 10 passkeys");
        assertThat(owner.remove(9)).hasSize(9);
    }

    @Test
    void aPasskeyIsOneVoteAndEveryWalletsGuardiansMustAgreeToIt() {
        PasskeyUser owner = newUser(Keystead.GUARDED);
        var ada = new Guardian(keystead, Keystead.newEmail());
        var bob = new Guardian(keystead, Keystead.newEmail());
        String naming = owner.user()
                .wallet()
                .protection()
                .setGuardians(List.of(owner.user().email(), ada.email(), bob.email()))
                .id();
        owner.mailbox()
                .linkAbout("Replace the wallet's guardians")
                .send("approve")
                .ok();
        owner.awaitState(naming, "used");
        owner.call("CreateWallet", Map.of("type", "ethereum")).ok();
        owner.call("CreateWallet", Map.of("type", "ethereum")).ok();
        Authenticator phone = owner.newAuthenticator();

        JsonNode asked = owner.askToAdd(phone).get("approvals");

        assertThat(asked).map(each -> each.get("approvalsNeeded").asInt()).containsExactlyInAnyOrder(1, 2);
        List<String> own = Eventually.get(
                () -> keystead.dev().mail(owner.user().email()).stream()
                        .filter(mail -> mail.subject().contains("Add the passkey"))
                        .map(mail -> mail.text().replaceFirst("(?s).*?(http\\S+/wallet/approve/\\S+).*", "$1"))
                        .toList(),
                links -> assertThat(links).hasSize(2));
        own.forEach(link -> new Guardian.Link(keystead, link).send("approve").ok());
        Eventually.get(
                () -> owner.list().at("/passkeys/0/approvals").findValuesAsText("state"),
                states -> assertThat(states).containsExactlyInAnyOrder("used", "pending"));
        assertRefused(owner.signIn(phone), "still waits for approval");
        ada.linkAbout("Add the passkey").send("approve").ok();
        owner.awaitPasskeys("active");

        String held = owner.hold(0);
        assertRefused(owner.linkOf(owner.mailbox(), held).send("approve"), "with your passkey");
        assertThat(owner.approve(held, phone).ok().at("/approval/state").asText())
                .isEqualTo("pending");
        assertRefused(owner.call("StartPasskeyApproval", Map.of("approvalId", held)), "already answered");
        owner.linkOf(bob, held).send("approve").ok();
        owner.awaitState(held, "used");

        JsonNode removal = owner.remove(0).at("/0/approvals");
        ada.linkAbout("Remove the passkey").send("reject").ok();
        bob.linkAbout("Remove the passkey").send("reject").ok();
        assertThat(owner.states()).containsExactly("active");
        Eventually.get(
                () -> removal.valueStream()
                        .map(each -> owner.stateOf(each.get("id").asText()))
                        .toList(),
                states -> assertThat(states).containsExactlyInAnyOrder("rejected", "cancelled"));
    }

    @Test
    void aUserWhoIsNotAGuardianHasNoVoteAndTheGuardianRemovesALostPasskey() {
        PasskeyUser owner = newUser(Keystead.GUARDED);
        Authenticator phone = owner.enrol();
        var ada = new Guardian(keystead, Keystead.newEmail());
        String naming = owner.user()
                .wallet()
                .protection()
                .setGuardians(List.of(ada.email()))
                .id();
        owner.approve(naming, phone).ok();
        owner.awaitState(naming, "used");

        String held = owner.hold(0);
        assertRefused(owner.call("StartPasskeyApproval", Map.of("approvalId", held)), "not among");
        assertThat(owner.list().get("approvable")).isEmpty();

        owner.remove(0);
        ada.linkAbout("Remove the passkey").send("approve").ok();
        owner.awaitPasskeys();
    }

    @Test
    void aLostPasskeyGoesAfterTheSecurityPeriodEvenFromALockedWallet() {
        PasskeyUser before = newUser(Keystead.HASTY);
        Authenticator lost = before.newAuthenticator();
        before.askToAdd(lost);
        before.awaitPasskeys("active");
        before.mailbox().linkAbout("Add the passkey").send("lock").ok();
        PasskeyUser owner = signInAgain(before);
        assertRefused(owner.call("StartPasskeyRegistration", Map.of()), "locked");
        owner.user().wallet().protection().unlockWallet();
        Guardian.Link unlock = owner.mailbox().linkAbout("Unlock the wallet");
        assertRefused(unlock.send("approve"), "with your passkey");

        owner.remove(0);
        owner.awaitPasskeys();

        assertRefused(owner.signIn(lost), "does not know");
        unlock.send("approve").ok();
    }

    @Test
    void aPasskeyGuardsAUserWhoHasNoEmail() {
        Device device = Device.of(Keystead.HASTY);
        KeysteadClient client = keystead.dev()
                .client(Keystead.HASTY)
                .credentialSigner(device.signer())
                .build();
        OidcRedirect redirect = client.wallet().startOidcRedirectAuth(Browser.provider(keystead), Browser.APP);
        client.wallet()
                .completeOidcRedirectAuth(
                        Browser.logIn(redirect, UUID.randomUUID().toString(), ""));
        var owner = new PasskeyUser(keystead, new User("", client, device));
        Authenticator phone = owner.newAuthenticator();
        owner.askToAdd(phone);
        owner.awaitPasskeys("active");
        Map<String, String> export = Map.of(
                "walletId",
                owner.user().walletId(),
                "publicKey",
                device.signer().credentialId());

        String asked = owner.call("ExportWallet", export)
                .error()
                .at("/details/approvalId")
                .asText();
        owner.approve(asked, phone).ok();

        owner.call("ExportWallet", export).ok();
        assertThat(owner.signIn(phone).ok().at("/identity/type").asText()).isEqualTo("oidc");
    }

    private PasskeyUser newUser(String project) {
        return new PasskeyUser(keystead, keystead.newUser(project));
    }

    private PasskeyUser signInAgain(PasskeyUser owner) {
        return new PasskeyUser(
                keystead,
                keystead.signIn(owner.user().device().project(), owner.user().email()));
    }
}
