package io.keystead.signing.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.testbed.Fault;
import io.keystead.testbed.Folders;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The database goes back in time and the chain does not. Copies of the tables stand in for the backup. */
@QuarkusTest
class RestoreTest extends ServiceTest {
    private static final List<String> TABLES = List.of("slot", "txn", "lane", "notice", "ballot", "approval");

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void whatWasPaidSinceTheBackupIsNeitherPaidAgainNorCalledFailed(String mode) throws IOException {
        String stranger = Chain.newAddress();
        around.trustlists().distrust(stranger);
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        Payment finished = wallet.pay(mode, payee, 1);
        finished.lands();
        chain.automine(false);
        Payment sent = wallet.pay(mode, payee, 10);
        sent.reaches("sent");
        Payment quoted = wallet.quote(mode, payee, 100);
        Payment held = wallet.pay(mode, stranger, 7);
        TABLES.forEach(table -> sql("create table backup_%s as table %s".formatted(table, table)));

        chain.automine(true);
        chain.anvil().mine(1);
        quoted.executed();
        String ballot =
                sql("select id from ballot where approval_id = ?", held.id()).get(0);
        held.user()
                .post("/internal/approvals/vote", Json.text(Map.of("id", ballot, "vote", "APPROVE")))
                .ok();
        Stream.of(sent, quoted, held).forEach(Payment::lands);
        restore();

        for (Payment unknown : List.of(sent, quoted, held)) {
            unknown.status().refused(404, 7308, "TX_NOT_FOUND");
            unknown.execute().refused(404, 7308, "TX_NOT_FOUND");
        }
        assertThat(finished.state()).isEqualTo("executed");
        assertThat(sql("select state from approval where id = ? and due_at is null", held.id()))
                .containsExactly("CANCELLED");
        wallet.pay(mode, payee, 1000).lands();
        assertThat(chain.wei(payee)).isEqualTo(1111);
        assertThat(chain.wei(stranger)).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aNonceThatWasTakenButNeverSentBlocksNoLaterPayment(String mode) throws IOException {
        TestWallet wallet = richWallet();
        chain.proxy().intercept(request -> request.is("eth_sendRawTransaction") ? Fault.dropRequest() : Fault.pass());
        wallet.pay(mode, payee, 1).reaches("sent");

        sql(stopped(script()));
        chain.proxy().reset();

        wallet.pay(mode, payee, 10).lands();
        assertThat(chain.wei(payee)).isIn(10L, 11L);
    }

    @Test
    void theKeyOfAForgottenTransactionDoesNotPayAgain() throws IOException {
        TestWallet wallet = richWallet();
        Object[] request = {"to", payee, "value", "1", "idempotencyKey", "payout"};
        wallet.call("PrepareEthereumTransaction", request).ok();

        sql(stopped(script()));

        wallet.call("PrepareEthereumTransaction", request)
                .refused(404, 7308, "TX_NOT_FOUND")
                .blames("idempotencyKey");
    }

    @Test
    void noSessionOutlivesIt() throws IOException {
        TestWallet wallet = wallet("sponsored");
        sql("""
                insert into session (id, project_id, user_id, wallet_id, wallet, network, credential_id, granted_by, terms, vouched, expires_at)
                select id, project_id, user_id, id, address, '1', 'key', 'owner', '{}', true, now() + interval '1 day' from wallet where id = ?""", wallet.id());

        sql(stopped(script()));

        assertThat(sql("select ended_at is not null from session where wallet_id = ?", wallet.id()))
                .containsExactly("t");
    }

    private void restore() throws IOException {
        var rewind = new StringBuilder();
        TABLES.forEach(table -> rewind.append("delete from %s;".formatted(table)));
        Stream.of("approval", "ballot", "notice", "lane", "txn", "slot")
                .forEach(table ->
                        rewind.append("insert into %1$s table backup_%1$s; drop table backup_%1$s;".formatted(table)));
        sql(stopped(rewind + script()));
    }

    /** The service keeps running, so the passes that it has begun are fenced out instead. */
    private static String stopped(String statements) {
        return "begin; lock table lane; "
                + statements.replace(
                        "commit;", "update lane set fence = fence + 1000, lease_until = null, due_at = now(); commit;");
    }

    private static String script() throws IOException {
        return Files.readString(Folders.repositoryRoot().resolve("deploy/after-restore/signing.sql"));
    }
}
