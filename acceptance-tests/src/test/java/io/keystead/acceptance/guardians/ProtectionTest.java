package io.keystead.acceptance.guardians;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Browser;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Events;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.errors.ServerError;
import io.keystead.client.protection.Approval;
import io.keystead.client.protection.ExportKey;
import io.keystead.client.protection.Protection;
import io.keystead.client.protection.ProtectionClient;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.wallet.OidcRedirect;
import io.keystead.client.wallet.TypedData;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.Secp256k1;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class ProtectionTest {
    private final Keystead keystead;
    private final Chain chain;
    private final User user;
    private final ProtectionClient protection;
    private final Guardian owner;
    private final String friend = Chain.newAddress();

    ProtectionTest(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
        user = keystead.newUser(Keystead.HASTY);
        protection = user.wallet().protection();
        owner = new Guardian(keystead, user.email());
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));
    }

    @Test
    void aContactIsAnnouncedWaitsOutThePeriodAndGoesAtOnce() {
        Approval adding = protection.addContact(Network.LOCAL, friend, " Savings ");
        assertThat(protection
                        .addContact(Network.LOCAL, friend.toLowerCase(Locale.ROOT), null)
                        .id())
                .isEqualTo(adding.id());
        awaitState(adding, "used");

        assertThat(Instant.now()).isAfter(adding.effectiveAt());
        assertThat(keystead.dev().mail(user.email()))
                .filteredOn(mail -> mail.subject().startsWith("Security change"))
                .hasSize(1);
        assertThat(protection.get(Network.LOCAL).contacts()).containsExactly(new Protection.Contact(friend, "Savings"));
        chain.receipt(user.wallet().sendTransaction(payment(friend)));
        assertThat(user.wallet().signTypedData(Network.LOCAL, permit(friend))).hasSize(132);

        assertThat(protection.removeContact(Network.LOCAL, friend).contacts()).isEmpty();
        assertThat(protection.getApproval(hold(friend)).state()).isEqualTo("pending");
    }

    @Test
    void aRejectedOrWithdrawnChangeDoesNotGoThroughByWaiting() {
        Approval rejected = protection.addContact(Network.LOCAL, friend, null);
        owner.linkAbout(rejected.summary()).send("reject").ok();
        String other = Chain.newAddress();
        Approval withdrawn = protection.addContact(Network.LOCAL, other, null);
        protection.removeContact(Network.LOCAL, other);

        String last = Chain.newAddress();
        awaitState(protection.addContact(Network.LOCAL, last, null), "used");

        assertThat(protection.get(Network.LOCAL).contacts())
                .extracting(Protection.Contact::address)
                .containsExactly(last);
        assertThat(protection.getApproval(withdrawn.id()).state()).isEqualTo("cancelled");
        assertThat(refusalOf(() -> protection.addContact(Network.LOCAL, friend, null))
                        .reason())
                .isEqualTo("APPROVAL_REFUSED");
    }

    @Test
    void aListedDappNeedsNoApprovalWhileTheWalletFollowsTheList() {
        Reply listed = Request.post(
                        "/trustlists/v1/networks/local/lists/0/entries", Map.of("dapp", friend, "filter", "none"))
                .as(Keystead.HASTY)
                .with("Authorization", "Bearer hasty-admin-token")
                .sendTo(keystead.url());
        assertThat(listed.status()).isEqualTo(201);
        chain.receipt(user.wallet().sendTransaction(payment(friend)));

        protection.disableTrustlist(Network.LOCAL, 0);
        Approval enabling = protection.enableTrustlist(Network.LOCAL, 0);
        assertThat(protection.getApproval(hold(friend)).state()).isEqualTo("pending");

        awaitState(enabling, "used");
        chain.receipt(user.wallet().sendTransaction(payment(friend)));
        assertThat(chain.ether(friend)).isEqualTo(20);
        assertThat(refusalOf(() -> protection.enableTrustlist(Network.LOCAL, 9)).status())
                .isEqualTo(404);
    }

    @Test
    void twoOfThreeNamedGuardiansDecideAndTheOwnerIsOnlyTold() {
        List<Guardian> named = Stream.generate(() -> new Guardian(keystead, Keystead.newEmail()))
                .limit(3)
                .toList();
        Approval naming = protection.setGuardians(named.stream()
                .map(each -> " " + each.email().toUpperCase(Locale.ROOT))
                .toList());
        Approval stale = protection.getApproval(hold(Chain.newAddress()));
        Guardian.Link oldLink = owner.linkAbout(stale.summary());
        awaitState(naming, "used");
        assertThat(oldLink.send("lock").status()).isEqualTo(404);

        String txnId = hold(friend);
        String summary = protection.getApproval(txnId).summary();
        Guardian.Link first = named.get(0).linkAbout(summary);
        assertThat(Reply.tally(Request.race(Collections.nCopies(8, first.request("approve")), keystead.authReplicas())))
                .isEqualTo(Map.of(Reply.OK, 1L, "KeyNotFound", 7L));
        assertThat(named.get(1)
                        .linkAbout(summary)
                        .send("reject")
                        .ok()
                        .get("state")
                        .asText())
                .isEqualTo("pending");
        assertThat(chain.ether(friend)).isZero();
        named.get(2).linkAbout(summary).send("approve").ok();

        chain.receipt(user.wallet().waitForTransaction(txnId, StatusPolling.DEFAULT));
        assertThat(chain.ether(friend)).isEqualTo(10);
        Eventually.get(
                () -> keystead.dev().mail(user.email()).get(0).text(),
                text -> assertThat(text).contains(summary).doesNotContain("http"));
    }

    @Test
    void approvedTypedDataIsSignedOnceAndOnlyAsItWasShown() {
        TypedData permit = permit(friend);
        permit.message().put("note", "unsigned and misleading");
        assertThat(refusalOf(() -> user.wallet().signTypedData(Network.LOCAL, permit))
                        .reason())
                .isEqualTo("APPROVAL_REQUIRED");
        Guardian.Link link = owner.linkAbout("Let " + friend.substring(0, 6));
        assertThat(link.send("view").ok().toString())
                .contains(friend, "deadline")
                .doesNotContain("misleading");
        link.send("approve").ok();

        assertThat(refusalOf(() -> user.wallet().signTypedData(Network.LOCAL, permit(Chain.newAddress())))
                        .reason())
                .isEqualTo("APPROVAL_REQUIRED");
        List<Request> repeats = Stream.generate(() -> user.device()
                        .request(
                                "SignTypedData",
                                Map.of("network", "local", "walletId", user.walletId(), "typedData", permit)))
                .limit(6)
                .toList();
        assertThat(Reply.tally(Request.race(repeats, keystead.authReplicas())))
                .isEqualTo(Map.of(Reply.OK, 1L, "AccessError", 5L));
    }

    @Test
    void theKeyIsExportedOnceToTheApprovedRecipientUnderAnyPolicy() {
        User unguarded = keystead.newUser(Keystead.DEV);
        ProtectionClient exporter = unguarded.wallet().protection();
        ExportKey key = new ExportKey();
        assertThat(refusalOf(() -> exporter.exportWallet(key)).reason()).isEqualTo("APPROVAL_REQUIRED");
        Guardian.Link link = new Guardian(keystead, unguarded.email()).linkAbout("private key");
        assertThat(link.send("approve").ok().toString()).contains(key.publicKey());

        assertThat(refusalOf(() -> exporter.exportWallet(new ExportKey())).reason())
                .isEqualTo("APPROVAL_REQUIRED");
        assertThat(Secp256k1.address(Bytes.parse(exporter.exportWallet(key)).toArray()))
                .hasToString(unguarded.address());
        assertThat(refusalOf(() -> exporter.exportWallet(key)).reason()).isEqualTo("APPROVAL_REQUIRED");
        keystead.events()
                .await(
                        "signatures",
                        unguarded.walletId(),
                        seen -> assertThat(seen).extracting(Events.Event::type).containsExactly("key.exported"));
    }

    @Test
    void guardiansAreAskedOnlySoOftenAndSafeCallsGoOn() {
        for (int i = 0; i < 6; i++) {
            hold(friend);
        }

        ServerError refusal = refusalOf(() -> hold(friend));

        assertThat(refusal.code()).isEqualTo(7205);
        assertThat(refusal.retryAfter()).isBetween(Duration.ofMinutes(55), Duration.ofHours(1));
        chain.receipt(user.wallet()
                .sendTransaction(Thefts.call(chain.token(), Thefts.data("approve(address,uint256)", friend, 0))));
    }

    @Test
    void aUserWithNoVerifiedEmailIsToldHowToAddOne() {
        WalletClient wallet = signInByOidc(UUID.randomUUID().toString(), "");
        ExportKey key = new ExportKey();

        ServerError refusal = refusalOf(() -> wallet.protection().exportWallet(key));
        assertThat(refusal.reason()).isEqualTo("GUARDIAN_REQUIRED");
        assertThat(refusal.message()).contains("SetGuardians");

        String email = Keystead.newEmail();
        wallet.protection().setGuardians(List.of(email));
        Eventually.get(
                () -> wallet.protection().get(Network.LOCAL).guardians(),
                named -> assertThat(named).containsExactly(email));
        assertThat(refusalOf(() -> wallet.protection().exportWallet(key)).reason())
                .isEqualTo("APPROVAL_REQUIRED");
    }

    @Test
    void anotherEmailAtTheProviderDoesNotChangeTheGuardian() {
        String subject = UUID.randomUUID().toString();
        signInByOidc(subject, "First@example.com");

        for (String later : List.of("thief@example.com", "")) {
            assertThat(signInByOidc(subject, later)
                            .protection()
                            .get(Network.LOCAL)
                            .guardians())
                    .containsExactly("first@example.com");
        }
    }

    @Test
    void aThiefsWordsStayOutOfTheMail() {
        var data = new TypedData(
                Map.of("name", "Reject at evil.example/r"),
                Map.of("Note", List.of(new TypedData.Field("text", "string"))),
                "Note",
                Map.of("text", "hello"));
        refusalOf(() -> user.wallet().signTypedData(Network.LOCAL, data));

        assertThat(owner.linkAbout("Sign a message").send("view").ok().toString())
                .contains("evil.example");
        assertThat(keystead.dev().mail(user.email()).toString()).doesNotContain("evil.example");
    }

    @Test
    void aMailThatWaitedForKafkaStillLeavesTheWholePeriodToObjectIn() {
        Approval adding;
        keystead.stack().kafka().stop();
        try {
            adding = protection.addContact(Network.LOCAL, friend, null);
            await().during(Duration.ofSeconds(6))
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> protection.getApproval(adding.id()).state().equals("pending"));
        } finally {
            keystead.stack().kafka().resume();
        }

        owner.linkAbout(adding.summary()).send("reject").ok();

        assertThat(protection.get(Network.LOCAL).contacts()).isEmpty();
    }

    private WalletClient signInByOidc(String subject, String email) {
        WalletClient wallet = keystead.dev().client(Keystead.HASTY).build().wallet();
        OidcRedirect redirect = wallet.startOidcRedirectAuth(Browser.provider(keystead), Browser.APP);
        wallet.completeOidcRedirectAuth(Browser.logIn(redirect, subject, email));
        return wallet;
    }

    private String hold(String to) {
        return user.wallet()
                .sendTransaction(payment(to), SendOptions.DEFAULT.withoutWaiting())
                .txnId();
    }

    private TypedData permit(String spender) {
        return new Thefts(user.address(), spender, chain.token(), spender).permit(spender);
    }

    private void awaitState(Approval approval, String state) {
        Eventually.get(
                () -> protection.getApproval(approval.id()).state(),
                now -> assertThat(now).isEqualTo(state));
    }

    private static Transaction payment(String to) {
        return Transaction.payment(Network.LOCAL, to, BigInteger.TEN);
    }
}
