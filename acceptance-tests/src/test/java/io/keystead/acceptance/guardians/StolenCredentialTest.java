package io.keystead.acceptance.guardians;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.errors.ServerError;
import io.keystead.client.protection.Approval;
import io.keystead.client.protection.ExportKey;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.client.transactions.TransactionStatus;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.dev.Faucet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class StolenCredentialTest {
    private final Keystead keystead;

    StolenCredentialTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void aCredentialWithoutTheMailboxMovesNothingAndTheOwnerCanStillPay() {
        Chain chain = keystead.chain();
        User victim = keystead.newUser(Keystead.GUARDED);
        String thief = Chain.newAddress();
        chain.faucet().giveEther(victim.address(), Faucet.ether("1"));
        chain.faucet().giveTokens(victim.address(), Faucet.tokens("1000"));
        String dapp = Chain.newAddress();
        chain.node().rpc("anvil_setCode", dapp, "0x00");
        var thefts = new Thefts(victim.address(), thief, chain.token(), dapp);
        WalletClient stolen = victim.wallet();

        stolen.protection().addContact(Network.LOCAL, thief, "My other wallet");
        stolen.protection().setGuardians(List.of("thief@example.com"));
        List<String> held = new ArrayList<>();
        for (TransactionMode mode : TransactionMode.values()) {
            thefts.calls().forEach((name, call) -> {
                TransactionResult sent = stolen.sendTransaction(
                        call, SendOptions.DEFAULT.withMode(mode).withoutWaiting());
                assertThat(sent.status()).as(name).isEqualTo(TransactionStatus.PENDING);
                assertThat(stolen.protection().getApproval(sent.txnId()).state())
                        .as(name)
                        .isEqualTo("pending");
                stolen.execute(sent.txnId(), null);
                held.add(sent.txnId());
            });
        }
        thefts.signatures()
                .forEach((name, data) -> assertThat(refusalOf(() -> stolen.signTypedData(Network.LOCAL, data)))
                        .as(name)
                        .extracting(ServerError::code, ServerError::reason)
                        .containsExactly(7007, "APPROVAL_REQUIRED"));
        thefts.takeovers()
                .forEach(data -> assertThat(refusalOf(() -> stolen.signTypedData(Network.LOCAL, data))
                                .reason())
                        .isEqualTo("CALL_NOT_ALLOWED"));
        assertThat(refusalOf(() -> stolen.sendTransaction(Thefts.call(victim.address(), "0xe9ae5c53")))
                        .reason())
                .isEqualTo("CALL_NOT_ALLOWED");
        assertThat(refusalOf(() -> stolen.protection().exportWallet(new ExportKey()))
                        .reason())
                .isEqualTo("APPROVAL_REQUIRED");
        for (String guess : List.of("", held.get(0), held.get(0) + "." + "A".repeat(43))) {
            assertThat(Request.post("/v1/approvals/approve", Map.of("token", guess))
                            .sendTo(keystead.url())
                            .status())
                    .isEqualTo(404);
        }

        String shop = Chain.newAddress();
        WalletClient owner = keystead.signIn(Keystead.GUARDED, victim.email()).wallet();
        String payment = owner.callContract(
                        ContractCall.tokenTransfer(Network.LOCAL, chain.token(), shop, Faucet.tokens("250")),
                        SendOptions.DEFAULT.withoutWaiting())
                .txnId();
        Guardian.Link link = new Guardian(keystead, victim.email()).linkAbout("Send 250 TEST");
        assertThat(keystead.dev().mail("thief@example.com")).isEmpty();
        assertThat(chain.ether(victim.address())).isEqualTo(Faucet.ether("1"));
        assertThat(chain.tokens(victim.address())).isEqualTo(Faucet.tokens("1000"));
        assertThat(chain.node().quantity("eth_getTransactionCount", victim.address(), "pending"))
                .isZero();

        assertThat(link.press("Approve"))
                .contains(
                        "Send 250 TEST to " + shop.substring(0, 6) + "…" + shop.substring(38) + " on Local",
                        shop,
                        "After the click: Approved.",
                        "After a reload: This link has been used");
        chain.receipt(owner.waitForTransaction(payment, StatusPolling.DEFAULT));
        owner.execute(payment, null);

        assertThat(link.send("approve").status()).isEqualTo(404);
        assertThat(chain.tokens(shop)).isEqualTo(Faucet.tokens("250"));
        assertThat(chain.tokens(victim.address())).isEqualTo(Faucet.tokens("750"));
        assertThat(chain.ether(victim.address())).isEqualTo(Faucet.ether("1"));
        assertThat(held)
                .hasSize(20)
                .allSatisfy(txnId ->
                        assertThat(stolen.getTransactionStatus(txnId).txnHash()).isNull());
        keystead.events()
                .await(
                        "signatures",
                        victim.walletId(),
                        seen -> assertThat(seen)
                                .isNotEmpty()
                                .allMatch(event -> event.text("approvalId").equals(payment)));
    }

    @Test
    void revokingADeviceCancelsWhatItStartedAndSigningOutDoesNot() {
        User owner = keystead.newUser(Keystead.GUARDED);
        User thief = keystead.signIn(Keystead.GUARDED, owner.email());
        User leaver = keystead.signIn(Keystead.GUARDED, owner.email());
        String leaversCredential = leaver.credentialId();
        Approval thiefsContact = thief.wallet().protection().addContact(Network.LOCAL, Chain.newAddress(), "Mum");
        Approval leaversContact = leaver.wallet().protection().addContact(Network.LOCAL, Chain.newAddress(), "Dad");
        String held = thief.wallet()
                .sendTransaction(
                        Transaction.payment(Network.LOCAL, Chain.newAddress(), BigInteger.ZERO),
                        SendOptions.DEFAULT.withoutWaiting())
                .txnId();

        leaver.wallet().revokeAccess(leaversCredential);
        owner.wallet().revokeAccess(thief.credentialId());

        assertThat(owner.wallet().protection().getApproval(thiefsContact.id()).state())
                .isEqualTo("cancelled");
        assertThat(refusalOf(() -> owner.wallet().waitForTransaction(held, StatusPolling.DEFAULT))
                        .reason())
                .isEqualTo("APPROVAL_REFUSED");
        assertThat(owner.wallet().protection().getApproval(leaversContact.id()).state())
                .isEqualTo("pending");

        owner.wallet().revokeAccess(leaversCredential);
        assertThat(owner.wallet().protection().get(Network.LOCAL).approvals()).isEmpty();
    }

    @Test
    void aGuardianLocksTheWalletFromTheMailEvenAfterTheThiefCancels() {
        User victim = keystead.newUser(Keystead.GUARDED);
        Guardian guardian = new Guardian(keystead, victim.email());
        WalletClient stolen = victim.wallet();
        String held = stolen.sendTransaction(
                        Transaction.payment(Network.LOCAL, Chain.newAddress(), BigInteger.ZERO),
                        SendOptions.DEFAULT.withoutWaiting())
                .txnId();
        Approval contact = stolen.protection().addContact(Network.LOCAL, Chain.newAddress(), "<img src=x>Mum");
        stolen.protection().cancelApproval(contact.id());

        assertThat(guardian.linkAbout(contact.summary()).press("Lock the wallet"))
                .contains("<img src=x>Mum", "has been cancelled", "After the click: The wallet is locked");

        assertThat(victim.signingRequest().sendTo(keystead.url()).outcome()).isEqualTo("Unauthorized");
        User owner = keystead.signIn(Keystead.GUARDED, victim.email());
        assertThat(refusalOf(owner::assertSigns).reason()).isEqualTo("WALLET_LOCKED");
        assertThat(refusalOf(() -> owner.wallet().waitForTransaction(held, StatusPolling.DEFAULT))
                        .reason())
                .isEqualTo("APPROVAL_REFUSED");
        assertThat(guardian.linkAbout("Send 0 ETH").send("approve").status()).isEqualTo(409);
        Approval unlock = owner.wallet().protection().unlockWallet();
        assertThat(unlock.effectiveAt()).isNull();

        guardian.linkAbout(unlock.summary()).send("approve").ok();
        Eventually.get(
                () -> owner.wallet().protection().get(Network.LOCAL),
                now -> assertThat(now.locked()).isFalse());
        owner.assertSigns();
    }
}
