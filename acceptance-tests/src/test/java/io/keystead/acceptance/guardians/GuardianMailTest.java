package io.keystead.acceptance.guardians;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.protection.Approval;
import io.keystead.client.protection.ProtectionClient;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.Transaction;
import io.keystead.devstack.dev.DevMail;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the owner and the guardians are told. */
@AcceptanceTest
class GuardianMailTest {
    private final Keystead keystead;
    private final User user;
    private final ProtectionClient protection;
    private final List<String> named =
            Stream.generate(Keystead::newEmail).limit(3).sorted().toList();

    GuardianMailTest(Keystead keystead) {
        this.keystead = keystead;
        user = keystead.newUser(Keystead.GUARDED);
        protection = user.wallet().protection();
    }

    @Test
    void newGuardiansAreToldAndTheOwnerLearnsWhatThatCancelled() {
        Approval contact = protection.addContact(Network.LOCAL, Chain.newAddress(), null);
        assertThat(progress(contact.id()).at("/guardians/0/own").asBoolean()).isTrue();

        name(named);

        assertThat(mail(user.email(), "has new guardians").text())
                .contains(named)
                .contains(contact.summary());
        assertThat(progress(contact.id()).get("cancelledBecause").asText()).isEqualTo("guardians-changed");
        for (String guardian : named) {
            assertThat(mail(guardian, "a guardian").subject()).startsWith(user.email() + " has made you a guardian");
        }

        String added = Keystead.newEmail();
        Approval adding = protection.setGuardians(List.of(named.get(0), added));
        link(named.get(0), adding.summary()).send("approve").ok();
        link(named.get(1), adding.summary()).send("approve").ok();
        mail(added, "a guardian");
        // One wallet's mail is sent in order, so any second welcome would have come before this.
        link(
                named.get(0),
                protection.addContact(Network.LOCAL, Chain.newAddress(), null).summary());
        assertThat(keystead.dev().mail(named.get(0)))
                .filteredOn(mail -> mail.subject().contains("a guardian"))
                .hasSize(1);
    }

    @Test
    void aGuardianLearnsWhoseWalletItIsAndTheOwnerLearnsWhoLockedIt() {
        name(named);
        String payee = Chain.newAddress();
        String held = user.wallet()
                .sendTransaction(
                        Transaction.payment(Network.LOCAL, payee, BigInteger.ZERO),
                        SendOptions.DEFAULT.withoutWaiting())
                .txnId();

        assertThat(mail(named.get(0), "Approval needed for " + user.email()).text())
                .startsWith("You are a guardian of the Keystead Guarded wallet of " + user.email());
        JsonNode page = link(named.get(0), "Send 0 ETH").send("approve").ok();
        assertThat(page.get("ownerEmail").asText()).isEqualTo(user.email());
        assertThat(page.at("/description/details"))
                .filteredOn(detail -> !detail.path("technical").asBoolean())
                .extracting(detail -> detail.get("label").asText())
                .containsExactly("Untrusted address", "Network fee");
        JsonNode asked = progress(held).get("guardians");
        assertThat(asked.findValuesAsText("email")).isEqualTo(named);
        assertThat(asked).extracting(each -> each.path("answer").asText()).containsExactly("approve", "", "");
        assertThat(asked.findValuesAsText("own")).containsOnly("false");

        link(named.get(1), "Send 0 ETH").send("lock").ok();

        assertThat(mail(user.email(), "is locked").text())
                .contains("Your guardian " + named.get(1) + " has locked", user.address(), "Send 0 ETH", "unlock");
        assertThat(user.signingRequest()
                        .sendTo(keystead.url())
                        .error()
                        .at("/details/revokedBy")
                        .asText())
                .isEqualTo("guardian");
        assertThat(keystead.signIn(Keystead.GUARDED, user.email())
                        .device()
                        .request("GetProtection", Map.of("walletId", user.walletId(), "network", "local"))
                        .sendTo(keystead.url())
                        .ok()
                        .get("lockingGuardian")
                        .asText())
                .isEqualTo(named.get(1));
    }

    private void name(List<String> guardians) {
        link(user.email(), protection.setGuardians(guardians).summary())
                .send("approve")
                .ok();
        mail(user.email(), "has new guardians");
    }

    private Guardian.Link link(String guardian, String words) {
        return new Guardian(keystead, guardian).linkAbout(words);
    }

    private JsonNode progress(String approvalId) {
        return user.device()
                .request("GetApproval", Map.of("approvalId", approvalId))
                .sendTo(keystead.url())
                .ok()
                .get("approval");
    }

    private DevMail mail(String to, String inSubject) {
        return Eventually.get(
                        () -> keystead.dev().mail(to).stream()
                                .filter(mail -> mail.subject().contains(inSubject))
                                .toList(),
                        found -> assertThat(found).isNotEmpty())
                .get(0);
    }
}
