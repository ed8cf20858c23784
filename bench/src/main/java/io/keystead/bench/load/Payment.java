package io.keystead.bench.load;

import static io.keystead.bench.sending.Payer.persist;

import io.keystead.client.transactions.TransactionDetails;
import io.keystead.client.transactions.TransactionStatus;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A payment of one unit whose {@code Execute} was acknowledged. Nothing else pays its payee. */
public record Payment(User payer, String payee, String txnId) {
    static Check executed(String what, List<Payment> payments) {
        return Check.eventually(
                what + " were executed", payments, payment -> payment.details().status() == TransactionStatus.EXECUTED);
    }

    static List<Check> paidOnce(
            String what, List<Payment> payments, Function<String, BigInteger> balanceOf, Events events) {
        Set<String> announced = events.values("transaction.executed", "txnId");
        return List.of(
                Check.of(
                        what + " were paid exactly once",
                        payments,
                        payment -> balanceOf.apply(payment.payee()).equals(BigInteger.ONE)),
                Check.of(what + " have their last event", payments, payment -> announced.contains(payment.txnId())));
    }

    TransactionDetails details() {
        return persist(() -> payer.wallet().transactions().get(txnId));
    }
}
