package io.keystead.acceptance.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.User;
import io.keystead.acceptance.passkeys.Authenticator;
import io.keystead.acceptance.passkeys.PasskeyUser;
import io.keystead.client.Network;
import io.keystead.client.protection.Approval;
import io.keystead.client.server.SupportClient;
import io.keystead.client.server.UserStatus;
import io.keystead.devstack.dev.Faucet;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class EmailChangeTest {
    private final Keystead keystead;
    private final String next = Keystead.newEmail();

    EmailChangeTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void afterTheSecurityPeriodTheNewAddressSignsInAndGuards() {
        Customer customer = Customer.of(keystead, Keystead.HASTY);
        User user = customer.user();
        keystead.chain().faucet().giveEther(user.address(), Faucet.ether("1"));
        Approval held = customer.protection().getApproval(customer.pay());
        Guardian.Link oldLink = new Guardian(keystead, user.email()).linkAbout(held.summary());

        UserStatus.Change asked = customer.support()
                .changeEmail(customer.id(), " " + next.toUpperCase(Locale.ROOT))
                .emailChange();
        assertThat(customer.support()
                        .changeEmail(customer.id(), next)
                        .emailChange()
                        .id())
                .isEqualTo(asked.id());
        String warning = customer.link(user.email());
        UserStatus.Change done = customer.await(UserStatus::emailChange, "done");

        assertThat(Instant.now()).isAfter(done.effectiveAt());
        assertThat(done.effectiveAt()).as("the period runs from the mail").isAfter(asked.effectiveAt());
        assertThat(customer.protection().get(Network.LOCAL).guardians()).containsExactly(next);
        assertThat(customer.protection().getApproval(held.id()).state()).isEqualTo("cancelled");
        assertThat(oldLink.send("lock").status()).isEqualTo(404);
        assertThat(customer.follow(warning, "view").status()).isEqualTo(404);
        assertThat(keystead.signIn(Keystead.HASTY, next).address()).isEqualTo(user.address());
        assertThat(keystead.signIn(Keystead.HASTY, user.email()).address()).isNotEqualTo(user.address());
    }

    @Test
    void namedGuardiansCanRefuseItAndTheyAndPasskeysOutlastIt() {
        Customer customer = Customer.of(keystead, Keystead.GUARDED);
        var passkeys = new PasskeyUser(keystead, customer.user());
        String friend = Keystead.newEmail();
        Authenticator passkey = passkeys.enrol();
        customer.sql("insert into signing.wallet_guard (wallet_id, guardians) values ('%s', '{%s}')"
                .formatted(customer.user().walletId(), friend));

        customer.support().changeEmail(customer.id(), next);
        String link = customer.link(friend);
        assertThat(customer.follow(link + "x", "refuse").status()).isEqualTo(404);
        assertThat(customer.follow(link, "view").ok().at("/change/email").asText())
                .isEqualTo(next);
        assertThat(customer.status().emailChange().state()).isEqualTo("pending");
        customer.follow(link, "refuse").ok();
        assertThat(customer.status().emailChange().state()).isEqualTo("refused");

        customer.support().changeEmail(customer.id(), next);
        customer.passTheSecurityPeriod();
        customer.await(UserStatus::emailChange, "done");

        assertThat(customer.protection().get(Network.LOCAL).guardians()).containsExactly(friend);
        assertThat(passkeys.signIn(passkey).ok().at("/wallets/0/id").asText())
                .isEqualTo(customer.user().walletId());
        assertThat(customer.support().actions(customer.id()).data())
                .extracting(SupportClient.Action::action)
                .containsExactly(
                        "email_change.done",
                        "email_change.requested",
                        "email_change.refused",
                        "email_change.requested");
    }

    @Test
    void itNeverMergesUsersNorGivesAnEmailToAUserWhoCouldNotBeWarned() {
        Customer customer = Customer.of(keystead, Keystead.GUARDED);
        Server server = keystead.server(Keystead.GUARDED);
        Map<String, String> own = Map.of(
                "type", "custom_auth", "custom_user_id", UUID.randomUUID().toString());
        String silent = server.post("/users", Map.of("linked_accounts", List.of(own)))
                .ok()
                .get("id")
                .asText();

        assertThat(server.post("/users/" + silent + "/email_change", Map.of("email", next))
                        .error()
                        .get("message")
                        .asText())
                .contains("has no email");
        assertThat(server.post(customer.path("email_change"), Map.of("email", "nobody"))
                        .status())
                .isEqualTo(400);
        assertThat(server.post(
                                customer.path("email_change"),
                                Map.of("email", customer.user().email()))
                        .status())
                .isEqualTo(409);

        customer.support().changeEmail(customer.id(), next);
        assertThat(server.post(customer.path("erasure")).status()).isEqualTo(409);
        server.post("/users", Map.of("linked_accounts", List.of(Map.of("type", "email", "address", next))))
                .ok();
        customer.passTheSecurityPeriod();

        assertThat(customer.await(UserStatus::emailChange, "failed").failure()).contains("another user's");
        assertThat(server.post(customer.path("email_change"), Map.of("email", next))
                        .status())
                .isEqualTo(409);
        assertThat(customer.protection().get(Network.LOCAL).guardians())
                .containsExactly(customer.user().email());
    }
}
