package io.keystead.bench.load;

import io.keystead.bench.measure.Work;
import io.keystead.bench.sending.Payer;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.devstack.dev.Faucet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Users who pay ether, by themselves and through a relayer in turn. */
final class Payments implements Activity {
    private static final int PAYERS = 4;

    private final Chain chain;
    private final List<Runnable> steps = new ArrayList<>();
    private final List<Payment> payments = new CopyOnWriteArrayList<>();

    Payments(Users users, Chain chain) {
        this.chain = chain;
        for (int i = 0; i < PAYERS; i++) {
            User payer = users.signUp();
            chain.giveEther(payer.address(), Faucet.ether("10"));
            var turn = new AtomicInteger(i);
            steps.add(() ->
                    pay(payer, turn.incrementAndGet() % 2 == 0 ? TransactionMode.NATIVE : TransactionMode.RELAYER));
        }
    }

    List<Payment> all() {
        return List.copyOf(payments);
    }

    @Override
    public List<Runnable> steps() {
        return steps;
    }

    @Override
    public int progress() {
        return payments.size();
    }

    @Override
    public List<Check> settle() {
        return List.of(Payment.executed("payments", payments));
    }

    @Override
    public List<Check> reconcile(Events events) {
        return Payment.paidOnce("payments", payments, chain::etherOf, events);
    }

    private void pay(User payer, TransactionMode mode) {
        String payee = chain.newPayee();
        payments.add(new Payment(payer, payee, new Payer(payer.wallet()).pay(payee, BigInteger.ONE, mode)));
        Work.pause(2000);
    }
}
