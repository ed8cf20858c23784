package io.keystead.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.compatibility.Manifest.Payer;
import io.keystead.acceptance.compatibility.Manifest.Payment;
import io.keystead.acceptance.compatibility.surface.Surface;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Events;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.crypto.Secp256k1;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Today's services open what a release wrote, and finish the work that it was killed in. It starts stacks of its own,
 * which needs both cores, so it runs late, once the build's other modules have ended.
 */
@ParameterizedClass(name = "from {0}")
@MethodSource("upgrades")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Order(Order.DEFAULT + 1)
class UpgradeTest {
    private final PinnedRelease release;
    private final Manifest manifest;
    private final Product product;

    UpgradeTest(UpgradedStack upgraded) {
        release = upgraded.release();
        manifest = upgraded.manifest();
        product = upgraded.product();
    }

    static Stream<UpgradedStack> upgrades() throws IOException {
        return PinnedRelease.all().stream().map(UpgradedStack::from);
    }

    @Test
    @Order(1)
    void walletsAccessApprovalsListsHistoryAndAuditRecordsReadAsTheyDid() {
        assertAll(manifest.answers().stream()
                .map(answer -> () -> assertThat(JsonSubset.missing(
                                answer.reply(),
                                product.ask(account(answer.query().account()), answer.query())))
                        .as("%s", answer.query())
                        .isEmpty()));
    }

    @Test
    @Order(2)
    void everyPaymentEndsAndIsPaidOnceOrNever() {
        for (Payment payment : manifest.payments()) {
            Account payer = account(payment.account());
            if (Set.of("quoted", "held").contains(payment.state())) {
                assertThat(product.state(payer, payment.txnId()))
                        .as("%s", payment)
                        .isEqualTo(payment.state());
                assertThat(received(payment)).as("%s", payment).isZero();
            }
            if (payment.state().equals("held")) {
                approve(payment.name());
            }
            // An app that never heard the answer repeats Execute.
            product.execute(payer, payment.payer(), payment.txnId());
        }
        for (Payment payment : manifest.payments()) {
            product.mineUntil(
                    account(payment.account()), payment.txnId(), runs(payment) ? "executed" : payment.state());
        }
        assertThat(manifest.payments())
                .allSatisfy(payment ->
                        assertThat(received(payment)).isEqualTo(runs(payment) ? Payment.AMOUNT : BigInteger.ZERO));
    }

    @Test
    @Order(3)
    void theSponsorsReservationsAreReplacedByWhatTheGasCost() {
        assertThat(manifest.payments())
                .filteredOn(payment -> payment.payer() == Payer.SPONSORED && payment.token() == null && runs(payment))
                .isNotEmpty()
                .allSatisfy(payment -> {
                    Account payer = account(payment.account());
                    BigInteger cost = product.call(payer, "ListTransactions").ok().findValuesAsText("txnHash").stream()
                            .map(product::gasCost)
                            .reduce(BigInteger.ZERO, BigInteger::add);
                    assertThat(product.sql("""
                            select sum(amount) from signing.sponsor_spending
                            where user_id = (select user_id from signing.wallet where id = '%s')""".formatted(payer.walletId()))).containsExactly(cost.toString());
                });
    }

    @Test
    void theSessionMaySpendOnlyWhatItHadLeft() {
        Account session = account("session");
        BigInteger left = Samples.SESSION_LIMIT.subtract(Payment.AMOUNT.multiply(BigInteger.TWO));
        assertThat(reason(payTokens(session, left.add(BigInteger.ONE)))).isEqualTo("CALL_NOT_ALLOWED");
        payTokens(session, left).ok();
        assertThat(reason(payTokens(session, BigInteger.ONE))).isEqualTo("CALL_NOT_ALLOWED");
    }

    @Test
    void everyUnlockedEthereumKeySignsForItsAddress() {
        Set<String> others = Set.of(
                "starknet", "session", "unapproved-session", "revoked", "locked-by-guardian", "locked-by-operator");
        manifest.accounts().keySet().stream()
                .filter(name -> !others.contains(name))
                .forEach(name -> assertSigns(account(name)));
    }

    @Test
    void aUserWhoSignsInAgainHasTheSameWalletAndOldRequestsAndRevokedKeysStayDead() {
        Account known = account("two-wallets");
        assertThat(Account.signIn(product.stack().dev(), known.project(), known.email())
                        .address())
                .isEqualTo(known.address());
        assertThat(reason(manifest.spent().sendTo(product.stack().url()))).isEqualTo("NONCE_REJECTED");
        assertThat(product.call(account("revoked"), "ListWallets").outcome()).isEqualTo("Unauthorized");
    }

    @Test
    void contactsAndListsStillDecideWhatIsHeld() {
        Account user = account("with-contact");
        assertThat(isHeld(user, Samples.CONTACT)).isFalse();
        assertThat(isHeld(user, Samples.LISTED_DAPP)).isFalse();
        assertThat(isHeld(user, Samples.PENDING_DAPP)).isTrue();
        assertThat(isHeld(user, Samples.PARTNER_DAPP)).isTrue();

        Reply added = Request.post(
                        "/trustlists/v1/networks/local/lists/1/entries",
                        Map.of("dapp", Chain.newAddress(), "filter", "none"))
                .as("guarded")
                .with("Authorization", "Bearer " + manifest.partnerToken())
                .sendTo(product.stack().url());
        assertThat(added.outcome()).isEqualTo(Reply.OK);
    }

    @Test
    void changesToProtectionAreApprovedThroughTheirOldLinks() {
        Stream.of("adding-contact", "enabling-list", "naming-guardians", "granting-session")
                .forEach(this::approve);

        awaitProtection("adding-contact", "/contacts/0/address", Samples.NEW_CONTACT);
        awaitProtection("naming-guardians", "/guardians/0", "new-guardian@example.com");
        Eventually.get(
                () -> protection("enabling-list").get("approvals"),
                open -> assertThat(open).isEmpty());
        assertThat(isHeld(account("enabling-list"), Samples.PARTNER_DAPP)).isFalse();
        Account session = account("unapproved-session");
        Eventually.get(
                () -> product.call(session, "GetSession").ok().at("/credential/scope/approvedByGuardians"),
                approved -> assertThat(approved.asBoolean()).isTrue());
        assertThat(payTokens(session, BigInteger.ONE).ok().get("state").asText())
                .isNotEqualTo("held");
    }

    @Test
    void anApprovedSignatureIsMadeOnceAndAnEarlierVoteStillCounts() {
        assertThat(reason(signTypedData("signing"))).isEqualTo("APPROVAL_REQUIRED");
        assertThat(reason(signTypedData("three-guardians"))).isEqualTo("APPROVAL_REQUIRED");
        assertThat(product.follow(manifest.links().get("first-guardian"), "approve")
                        .status())
                .isEqualTo(404);
        approve("signing");
        approve("second-guardian");

        for (String name : List.of("signing", "allowed-to-sign", "three-guardians")) {
            assertThat(signTypedData(name).outcome()).as(name).isEqualTo(Reply.OK);
            assertThat(reason(signTypedData(name))).as(name).isEqualTo("APPROVAL_REQUIRED");
        }
    }

    @Test
    void anApprovedExportGivesTheWalletsKey() throws Exception {
        Account user = account("exporting");
        approve("exporting");
        JsonNode sealed = product.call(user, "ExportWallet", "publicKey", Samples.exportRecipient())
                .ok();
        assertThat(Secp256k1.address(Samples.openExport(sealed))).hasToString(user.address());
    }

    @Test
    void lockedWalletsStayLockedAndAGuardianLiftsTheirOwnLock() {
        for (String name : List.of("locked-by-guardian", "locked-by-operator")) {
            assertThat(reason(product.call(account(name), "SignMessage", "message", "hello")))
                    .as(name)
                    .isEqualTo("WALLET_LOCKED");
        }
        approve("locked-by-guardian");
        awaitProtection("locked-by-guardian", "/locked", "false");
        assertSigns(account("locked-by-guardian"));
    }

    @Test
    void eventsThatWaitedInAnOutboxAreDeliveredAndTheirMailIsSent() {
        manifest.undelivered().stream()
                .collect(Collectors.groupingBy(Manifest.Event::topic))
                .forEach((topic, events) -> Eventually.get(
                        () -> product.stack().kafka().read(topic).stream()
                                .map(message ->
                                        new Manifest.Event(topic, message.key(), PinnedRelease.json(message.value())))
                                .toList(),
                        delivered -> assertThat(delivered).containsAll(events)));

        product.follow(product.mailedLink(account("unannounced").email()), "approve")
                .ok();
        awaitProtection("unannounced", "/contacts/0/address", Samples.NEW_CONTACT);
    }

    @Test
    void theIndexGoesOnFromWhereItStopped() {
        for (String name : List.of("included-relay-fee", "sent-and-mined-relay-fee", "queued-relay-fee")) {
            String holder = account(name).address();
            BigInteger balance = product.chain().tokens(holder);
            assertThat(balance).as("what is left after the fee").isLessThan(Faucet.tokens("100"));
            var query = new Manifest.Query(
                    name, "/indexer/local/rpc/Indexer/GetTokenBalances", Map.of("accountAddress", holder));
            Eventually.get(
                    () -> product.ask(account(name), query)
                            .at("/balances/0/balance")
                            .asText(),
                    indexed -> assertThat(indexed).isEqualTo(balance.toString()));
        }
    }

    /** The release's data comes without Kafka's, so the indexer can learn whose a wallet is only from the announcement. */
    @Test
    void aDepositToAWalletOfTheReleaseNamesItsProjectAndWallet() {
        Account user = account("two-wallets");
        BigInteger amount = BigInteger.valueOf(1_234_567);

        product.chain().faucet().giveTokens(user.address(), amount);

        new Events(product.stack().kafka())
                .await(
                        "deposits",
                        user.address(),
                        seen -> assertThat(seen)
                                .filteredOn(event -> event.type().equals("deposit.seen")
                                        && event.text("amount").equals(amount.toString()))
                                .map(event -> List.of(event.text("projectId"), event.text("walletId")))
                                .containsExactly(List.of(user.project(), user.walletId())));
        Eventually.get(
                () -> product.sql("""
                        select id from signing.wallet except
                        select wallet_id from indexer.wallets where project_id is not null and created_at is not null"""), unidentified -> assertThat(unidentified).isEmpty());
    }

    @Test
    void theChainGainsUsdcAndKeepsItsAddresses() {
        var evm = product.stack().info().evm();
        assertThat(evm.token()).isEqualToIgnoringCase("0x5fbdb2315678afecb367f032d93f642f64180aa3");
        assertThat(evm.game()).isEqualToIgnoringCase("0xcf7ed3acca5a467e9e704c703e8d87f634fb0fc9");
        Faucet usdc = product.stack().dev().usdcFaucet();
        String holder = Chain.newAddress();

        usdc.giveTokens(holder, BigInteger.TEN);

        assertThat(usdc.tokenBalance(holder)).isEqualTo(10);
    }

    /** It is here because it needs a stack, as no other part of the public API does. */
    @Test
    void noMetricOrLabelIsGone() throws IOException {
        assertThat(Surface.breaks(release.api(Metrics.FILE_NAME), Metrics.of(product)))
                .isEmpty();
    }

    private Account account(String name) {
        return Objects.requireNonNull(manifest.accounts().get(name), name);
    }

    private static boolean runs(Payment payment) {
        return !Set.of("expired", "failed").contains(payment.state());
    }

    private BigInteger received(Payment payment) {
        return payment.token() == null
                ? product.chain().ether(payment.recipient())
                : product.chain().tokens(payment.recipient());
    }

    private void approve(String link) {
        product.follow(manifest.links().get(link), "approve").ok();
    }

    private void assertSigns(Account account) {
        String signature = product.call(account, "SignMessage", "message", "still mine")
                .ok()
                .get("signature")
                .asText();
        assertThat(Chain.signer(PersonalMessage.digest("still mine"), signature))
                .isEqualTo(account.address());
    }

    /** The reply of Execute, or the refusal of the quote. */
    private Reply payTokens(Account session, BigInteger amount) {
        Reply quote = product.quoteTokens(session, Chain.newAddress(), amount);
        return quote.status() == 200
                ? product.execute(
                        session, Payer.SPONSORED, quote.ok().get("txnId").asText())
                : quote;
    }

    private boolean isHeld(Account account, String recipient) {
        String txnId = product.quoteEther(account, Payer.SPONSORED, recipient, BigInteger.ONE);
        return product.execute(account, Payer.SPONSORED, txnId)
                .ok()
                .get("state")
                .asText()
                .equals("held");
    }

    private Reply signTypedData(String name) {
        return product.call(account(name), "SignTypedData", "typedData", Samples.TYPED_DATA);
    }

    private JsonNode protection(String name) {
        return product.call(account(name), "GetProtection").ok();
    }

    private void awaitProtection(String name, String pointer, String expected) {
        Eventually.get(
                () -> protection(name).at(pointer).asText(),
                seen -> assertThat(seen).isEqualTo(expected));
    }

    private static String reason(Reply refusal) {
        return refusal.error().get("reason").asText();
    }
}
