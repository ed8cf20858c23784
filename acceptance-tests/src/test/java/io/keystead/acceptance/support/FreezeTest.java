package io.keystead.acceptance.support;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.protection.Approval;
import io.keystead.client.server.SupportClient;
import io.keystead.client.server.UserStatus;
import io.keystead.client.wallet.SessionTerms;
import io.keystead.devstack.dev.Faucet;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class FreezeTest {
    private final Keystead keystead;
    private final Customer customer;
    private final User user;

    FreezeTest(Keystead keystead) {
        this.keystead = keystead;
        customer = Customer.of(keystead, Keystead.GUARDED);
        user = customer.user();
    }

    @Test
    void itCoversEveryWalletAndSessionUntilSupportLiftsIt() {
        keystead.chain().faucet().giveEther(user.address(), Faucet.ether("1"));
        String friend = Chain.newAddress();
        customer.approve(customer.protection().addContact(Network.LOCAL, friend, null));
        Device app = Device.of(Keystead.GUARDED);
        user.wallet()
                .grantSession(
                        app.signer().credentialId(),
                        new SessionTerms(
                                Network.LOCAL,
                                Instant.now().plusSeconds(600),
                                List.of(new SessionTerms.Method(friend, "0x")),
                                List.of()));
        String first = user.walletId();
        Supplier<Reply> sessionSends = () -> {
            Map<String, String> call =
                    Map.of("walletId", first, "network", "local", "to", friend, "value", "0", "mode", "relayer");
            String txnId = app.request("PrepareEthereumTransaction", call)
                    .sendTo(keystead.url())
                    .ok()
                    .get("txnId")
                    .asText();
            return app.request("Execute", Map.of("txnId", txnId)).sendTo(keystead.url());
        };
        Approval waiting = customer.protection().setGuardians(List.of(Keystead.newEmail()));
        Server.Made key = keystead.server(Keystead.GUARDED).makeKey("users:support");

        key.server()
                .post(customer.path("freeze"), Map.of("reason", " A lost\nphone "))
                .ok();

        assertThat(customer.support().freeze(customer.id(), "Again").freeze())
                .extracting(UserStatus.Freeze::reason, UserStatus.Freeze::frozenBy)
                .containsExactly("A lost phone", key.id());
        assertThat(customer.protection().getApproval(waiting.id()).state()).isEqualTo("cancelled");
        assertThat(sessionSends.get().error().get("reason").asText()).isEqualTo("WALLET_LOCKED");
        assertThat(app.request("GetAccountStatus", Map.of())
                        .sendTo(keystead.url())
                        .outcome())
                .isNotEqualTo(Reply.OK);
        assertFrozen(user::assertSigns);
        assertFrozen(customer.protection()::unlockWallet);
        assertFrozen(() -> customer.protection().setGuardians(List.of(Keystead.newEmail())));
        user.wallet().useWallet(user.wallet().createWallet().id());
        assertThat(user.walletId()).isNotEqualTo(first);
        assertFrozen(user::assertSigns);
        assertThat(customer.mail(user.email(), "is frozen").text()).doesNotContain("lost");
        assertThat(customer.support().devices(customer.id()).data())
                .extracting(SupportClient.Device::kind)
                .containsExactly("session", "device");

        assertThat(customer.support().unfreeze(customer.id()).freeze()).isNull();
        user.assertSigns();
        sessionSends.get().ok();
        assertThat(customer.support().actions(customer.id()).data())
                .extracting(SupportClient.Action::action)
                .containsExactly("unfreeze", "freeze");
    }

    @Test
    void eachLockIsLiftedOnlyByWhoeverSetIt() {
        Approval asked = customer.protection().addContact(Network.LOCAL, Chain.newAddress(), null);
        Guardian.Link link = new Guardian(keystead, user.email()).linkAbout(asked.summary());
        String guard = " where wallet_id = '" + user.walletId() + "'";
        customer.support().freeze(customer.id(), "A lost phone");

        customer.sql("update signing.wallet_guard set locked = false" + guard);
        assertFrozen(user::assertSigns);
        link.send("lock").ok();
        customer.sql("update signing.wallet_guard set locked_by_operator = true" + guard);
        assertThat(locks()).containsExactly("guardian", "operator", "support");

        customer.support().unfreeze(customer.id());
        assertThat(locks()).containsExactly("guardian", "operator");
        assertThat(keystead.server(Keystead.GUARDED)
                        .post(customer.path("email_change"), Map.of("email", Keystead.newEmail()))
                        .error()
                        .get("reason")
                        .asText())
                .isEqualTo("WALLET_LOCKED");
    }

    @Test
    void anOrderThatSigningServiceMissedIsRepeated() {
        customer.sql("alter table signing.user_freeze add constraint fault check (user_id <> '" + customer.id()
                + "') not valid");
        Reply refused =
                keystead.server(Keystead.GUARDED).post(customer.path("freeze"), Map.of("reason", "A lost phone"));
        customer.sql("alter table signing.user_freeze drop constraint fault");
        customer.sql("update auth.freezes set due_at = now() where user_id = '" + customer.id() + "'");

        assertThat(refused.status()).isGreaterThanOrEqualTo(500);
        Eventually.get(this::locks, locks -> assertThat(locks).containsExactly("support"));
    }

    @Test
    void eachRouteNeedsItsOwnScopeAndItsOwnProject() {
        Server full = keystead.server(Keystead.GUARDED);
        Server older = full.newKey(
                "wallets:read", "wallets:write", "wallets:sign", "users:read", "users:write", "webhooks", "keys");
        Server support = full.newKey("users:support");
        Server other = keystead.server(Keystead.DEV);

        for (String job :
                List.of("freeze", "unfreeze", "email_change", "email_change/cancel", "erasure", "erasure/cancel")) {
            assertThat(older.post(customer.path(job)).status()).as(job).isEqualTo(403);
        }
        for (String read : List.of("status", "balances", "devices", "approvals")) {
            older.get(customer.path(read)).ok();
            assertThat(support.get(customer.path(read)).status()).as(read).isEqualTo(403);
            assertThat(other.get(customer.path(read)).status()).as(read).isEqualTo(404);
        }
        assertThat(support.post(customer.path("erasure")).status()).isEqualTo(403);
        assertThat(older.post("/keys", Map.of("name", "More", "scopes", List.of("users:erase")))
                        .status())
                .isEqualTo(403);
        assertThat(other.post(customer.path("freeze"), Map.of("reason", "Mine")).status())
                .isEqualTo(404);
        for (String reason : List.of(" ", "x".repeat(501), "a\0b")) {
            assertThat(support.post(customer.path("freeze"), Map.of("reason", reason))
                            .error()
                            .at("/details/field")
                            .asText())
                    .isEqualTo("reason");
        }
        support.post(customer.path("freeze"), Map.of("reason", "A lost phone")).ok();
        assertThat(other.get("/support_actions?user_id=" + customer.id()).ok().get("data"))
                .isEmpty();
    }

    private List<String> locks() {
        return keystead.server(Keystead.GUARDED)
                .get("/wallets/" + user.walletId() + "/protection?caip2=local")
                .ok()
                .get("locked_by")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private static void assertFrozen(Runnable call) {
        assertThat(refusalOf(call).message()).contains("support has frozen");
    }
}
