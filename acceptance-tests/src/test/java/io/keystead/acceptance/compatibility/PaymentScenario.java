package io.keystead.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.compatibility.Manifest.Payer;
import io.keystead.acceptance.compatibility.Manifest.Payment;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Fault;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Leaves a payment in every state, for every way of paying its fee. Each has a wallet of its own. */
final class PaymentScenario {
    private static final String REVERTING_CODE = "0x60006000fd";

    private final Recording recording;
    private final Product product;
    private final Anvil anvil;
    private final Map<String, List<Payment>> groups = new HashMap<>();
    private Set<String> minedWhileDown = Set.of();

    PaymentScenario(Recording recording) {
        this.recording = recording;
        product = recording.product;
        anvil = product.stack().anvil();
    }

    /** Quotes them all, and takes on those that do not need the chain to stand still. */
    void prepare() {
        quote("quoted", "quoted", false);
        for (Payment payment : quote("expired", "expired", false)) {
            product.call(account(payment), "CancelQuotes").ok();
        }
        for (Payment payment : execute(quote("held", "held", false))) {
            recording.links.put(
                    payment.name(), product.mailedLink(account(payment).email()));
        }
        execute(quote("executed", "executed", false)).forEach(this::mineUntilFinal);
        quote("included", "included", false);
        quote("sent-and-mined", "sent", false);
        quote("sent-and-lost", "sent", true);
        quote("queued", "queued", true);
        quote("with-relayer", "queued", false, Payer.SPONSORED, Payer.RELAY_FEE);
        spendInSession();

        List<Payment> failing = quote("failed", "failed", false);
        anvil.rpc("evm_setAutomine", false);
        awaitInPool(execute(failing));
        failing.forEach(payment -> anvil.rpc("anvil_setCode", payment.recipient(), REVERTING_CODE));
        anvil.mine(1);
        failing.forEach(this::mineUntilFinal);
        anvil.rpc("evm_setAutomine", true);
    }

    /** After this, nothing is mined until {@link #afterTheServicesStop}. */
    void leaveInFlight() {
        anvil.rpc("evm_setAutomine", false);
        awaitInPool(execute(groups.get("included")));
        anvil.mine(1);
        groups.get("included").forEach(payment -> product.awaitState(account(payment), payment.txnId(), "included"));
        awaitInPool(execute(groups.get("sent-and-mined")));
        minedWhileDown = pool();
        awaitInPool(execute(groups.get("sent-and-lost")));
        awaitInPool(execute(groups.get("session")));

        hideNoncesOf(groups.get("queued").stream()
                .map(payment -> account(payment).address())
                .toList());
        execute(groups.get("queued"));
        hideNoncesOf(product.sql("select address from signing.relayer"));
        for (Payment payment : execute(groups.get("with-relayer"))) {
            Eventually.get(
                    () -> product.sql("select id from signing.txn where sender <> wallet"),
                    handedOver -> assertThat(handedOver).contains(payment.txnId()));
        }
        for (Payment payment : recording.payments) {
            product.awaitState(account(payment), payment.txnId(), payment.state());
        }
    }

    /** The node mines some of what was sent, and forgets the rest. */
    void afterTheServicesStop() {
        pool().stream()
                .filter(hash -> !minedWhileDown.contains(hash))
                .forEach(hash -> anvil.rpc("anvil_dropTransaction", hash));
        anvil.mine(1);
    }

    private List<Payment> quote(String group, String state, boolean delegated, Payer... only) {
        for (Payer payer : only.length == 0 ? Payer.values() : only) {
            String name = group + "-" + payer.name().toLowerCase(Locale.ROOT).replace('_', '-');
            Account account = recording.newUser(project(payer, state.equals("held")), name);
            if (delegated) {
                delegate(account, payer == Payer.RELAY_FEE ? payer : Payer.SPONSORED);
            }
            String recipient = Chain.newAddress();
            String txnId = product.quoteEther(account, payer, recipient, Payment.AMOUNT);
            add(group, new Payment(name, name, payer, txnId, state, null, recipient));
        }
        return groups.get(group);
    }

    private static String project(Payer payer, boolean enforced) {
        if (payer == Payer.RELAY_FEE) {
            return enforced ? "guarded-unsponsored" : "unsponsored";
        }
        return enforced ? "guarded" : "dev";
    }

    /** A wallet's first relayed transaction delegates it to the account contract. */
    private void delegate(Account account, Payer payer) {
        String txnId = product.quoteEther(account, payer, Chain.newAddress(), BigInteger.ONE);
        product.execute(account, payer, txnId).ok();
        product.mineUntil(account, txnId, "executed");
    }

    /** One payment that has counted against the session's limit, and one that will be reserved against it. */
    private void spendInSession() {
        Account session = ProtectionScenario.grantSession(recording, recording.newUser("dev", "player"), "session");
        for (String state : List.of("executed", "sent")) {
            String recipient = Chain.newAddress();
            String txnId = product.quoteTokens(session, recipient, Payment.AMOUNT)
                    .ok()
                    .get("txnId")
                    .asText();
            var payment = new Payment(
                    "session-" + state,
                    "session",
                    Payer.SPONSORED,
                    txnId,
                    state,
                    product.chain().token(),
                    recipient);
            add(state.equals("sent") ? "session" : "session-executed", payment);
        }
        execute(groups.get("session-executed")).forEach(this::mineUntilFinal);
    }

    private void add(String group, Payment payment) {
        groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(payment);
        recording.payments.add(payment);
    }

    private List<Payment> execute(List<Payment> payments) {
        payments.forEach(payment -> product.execute(account(payment), payment.payer(), payment.txnId())
                .ok());
        return payments;
    }

    private void mineUntilFinal(Payment payment) {
        product.mineUntil(account(payment), payment.txnId(), payment.state());
    }

    /** A transaction is stored as sent a moment before it is broadcast. */
    private void awaitInPool(List<Payment> payments) {
        payments.forEach(payment -> product.awaitState(account(payment), payment.txnId(), "sent"));
        int sent =
                product.sql("select id from signing.txn where state = 'SENT'").size();
        Eventually.get(this::pool, hashes -> assertThat(hashes).hasSize(sent));
    }

    private Set<String> pool() {
        return Set.copyOf(anvil.rpc("txpool_content").findValuesAsText("hash"));
    }

    /** An account's queue cannot move while the node does not tell its nonce. */
    private void hideNoncesOf(List<String> addresses) {
        product.stack()
                .faultProxy()
                .intercept(request -> request.is("eth_getTransactionCount")
                                && addresses.stream()
                                        .anyMatch(request.params().path(0).asText()::equalsIgnoreCase)
                        ? Fault.error(-32000, "not now")
                        : Fault.pass());
    }

    private Account account(Payment payment) {
        return recording.accounts.get(payment.account());
    }
}
