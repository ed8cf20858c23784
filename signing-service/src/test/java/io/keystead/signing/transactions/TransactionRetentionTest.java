package io.keystead.signing.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TransactionRetentionTest extends ServiceTest {
    @Inject
    Settings settings;

    @Inject
    Pruning pruning;

    @Test
    void onlyATransactionThatEndedLongAgoGoesAndItCannotBeSentAgain() {
        TestWallet wallet = richWallet();
        Payment old = wallet.pay("native", payee, 1);
        Payment recent = wallet.pay("native", payee, 1);
        old.lands();
        recent.lands();
        Payment open = wallet.quote("native", payee, 1);
        sql("update txn set created_at = now() - interval '91 days' where wallet_id = ?", wallet.id());
        sql("update txn set changed_at = created_at where id in (?, ?)", old.id(), open.id());

        new TransactionRetention(settings, pruning).prune().await().indefinitely();

        Waiting.until(() -> assertThat(sql("select id from txn where wallet_id = ?", wallet.id()))
                .containsExactlyInAnyOrder(recent.id(), open.id()));
        assertThat(old.execute().message()).contains("txnId");
        assertThat(wallet.nonce()).isEqualTo(2);
    }
}
