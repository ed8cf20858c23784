package io.keystead.bench.load;

import io.keystead.bench.measure.Work;
import io.keystead.bench.sending.Payer;
import io.keystead.client.credentials.P256CredentialSigner;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionState;
import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.errors.StackException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Users under the policy {@code enforce} who pay a stranger, and approve that by the link in their mail a little later. */
final class HeldPayments implements Activity {
    private static final int KEPT_WAITING = 2;
    private static final Pattern LINK = Pattern.compile("\\S+/wallet/approve/\\S+");

    private final DevApi dev;
    private final Chain chain;
    private final AtomicInteger emails = new AtomicInteger();
    private final List<Payment> payments = new CopyOnWriteArrayList<>();
    private final Queue<Payment> waiting = new ConcurrentLinkedQueue<>();
    private final Set<Payment> heldUntilApproved = ConcurrentHashMap.newKeySet();

    HeldPayments(DevApi dev, Chain chain) {
        this.dev = dev;
        this.chain = chain;
        // This one waits for the whole run.
        hold();
    }

    @Override
    public List<Runnable> steps() {
        return List.of(() -> {
            waiting.add(hold());
            while (waiting.size() > KEPT_WAITING && approve(waiting.element())) {
                waiting.remove();
            }
            // The project keeps the default limit of 60 sign-in codes a minute from one address.
            Work.pause(1200);
        });
    }

    @Override
    public int progress() {
        return payments.size();
    }

    @Override
    public List<Check> settle() {
        return List.of(
                Check.eventually("held payments were approved by their mailed link", payments, this::approve),
                Payment.executed("held payments", payments));
    }

    @Override
    public List<Check> reconcile(Events events) {
        Set<String> granted = events.values("approval.granted", "approvalId");
        List<Check> checks = new ArrayList<>(Payment.paidOnce("held payments", payments, chain::etherOf, events));
        checks.add(Check.of("held payments waited for their approval", payments, heldUntilApproved::contains));
        checks.add(Check.of("approvals have their event", payments, payment -> granted.contains(payment.txnId())));
        return checks;
    }

    private Payment hold() {
        String email = "guarded-" + emails.incrementAndGet() + "@example.com";
        User payer = User.signIn(dev, "guarded", email, new P256CredentialSigner());
        chain.giveEther(payer.address(), Faucet.ether("1"));
        String payee = chain.newPayee();
        var payment = new Payment(
                payer, payee, new Payer(payer.wallet()).pay(payee, BigInteger.ONE, TransactionMode.RELAYER));
        payments.add(payment);
        return payment;
    }

    /** Answers whether the payment is no longer held. Its mail may not have come yet, and an answer may be lost. */
    private boolean approve(Payment payment) {
        if (payment.details().state() != TransactionState.HELD) {
            return true;
        }
        Optional<String> link = dev.mail(payment.payer().email()).stream()
                .flatMap(mail -> LINK.matcher(mail.text()).results())
                .map(MatchResult::group)
                .findFirst();
        if (link.isEmpty()) {
            return false;
        }
        if (chain.etherOf(payment.payee()).signum() == 0) {
            heldUntilApproved.add(payment);
        }
        try {
            dev.approve(link.get());
            return true;
        } catch (StackException | CompletionException inDoubt) {
            return false;
        }
    }
}
