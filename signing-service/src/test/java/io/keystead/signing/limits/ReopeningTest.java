package io.keystead.signing.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.TransactionStore;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Undoing the settlement of a wallet's own limits. {@link SponsorBudgetsTest} does the same for sponsor budgets. */
@QuarkusTest
class ReopeningTest extends ServiceTest {
    @Inject
    Pool database;

    @Inject
    SpendingLimits limits;

    @Inject
    TransactionStore store;

    @Inject
    ChainFamilies chains;

    @Inject
    Settings settings;

    @Test
    void aSessionGetsBackTheAmountAndTheRaisedFeeThatItHadReserved() {
        TestWallet wallet = richWallet();
        TestWallet app = wallet.session("0xsession", payee);
        Payment payment = app.pay("native", payee, 77);
        payment.lands();
        sql("update txn set fee_reserved = 9000000000000000 where id = ?", payment.id());
        String charges = "select amount from session_charge where txn_id = ? order by is_fee";
        Transaction executed = stored(payment);
        Transaction failed = executed.failed(Failure.of(Reason.TX_FAILED, "It reverted."));
        String paid = executed.progress().feePaid().toString();

        reopen(executed);
        assertThat(sql(charges, payment.id())).containsExactly("77", "9000000000000000");
        settle(failed);
        assertThat(sql(charges, payment.id())).containsExactly("0", paid);
        reopen(failed);
        assertThat(sql(charges, payment.id())).containsExactly("77", "9000000000000000");
        settle(executed);
        assertThat(sql(charges, payment.id())).containsExactly("77", paid);
    }

    @Test
    void theFeeAllowanceGetsBackWhatItHeldEvenIfSettlingLeftNothing() {
        Payment payment = wallet("guarded").funded(Chain.ETHER).pay("native", payee, 1);
        payment.lands();
        Transaction executed = stored(payment);
        String used = "select allowance_used from txn where id = ?";

        reopen(executed);
        assertThat(sql(
                        "select allowance_used - coalesce(fee_reserved, ?) from txn where id = ?",
                        executed.quote().nativeFee().toString(),
                        payment.id()))
                .containsExactly("0");
        settle(executed);
        assertThat(sql(used, payment.id()))
                .containsExactly(executed.progress().feePaid().toString());

        // Of a fee that guardians approved, only what rose above it is counted.
        sql("update txn set allowance_used = 5 where id = ?", payment.id());
        settle(executed);
        assertThat(sql(used, payment.id())).containsExactly("0");
        reopen(executed);
        assertThat(sql(used, payment.id())).containsExactly("5");
    }

    private Transaction stored(Payment payment) {
        return store.get(database, UUID.fromString(payment.id())).await().indefinitely();
    }

    private void reopen(Transaction ended) {
        database.withTransactionAndAwait(transaction ->
                limits.reopen(transaction, ended, chains.callsOf(ended, settings.anyNetwork(chain.id()))));
    }

    private void settle(Transaction ended) {
        database.withTransactionAndAwait(transaction -> limits.settle(transaction, List.of(ended)));
    }
}
