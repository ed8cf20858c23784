package io.keystead.signing.protection;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class OperatorLockTest extends ServiceTest {
    private static final String LOCK = """
            insert into wallet_guard (wallet_id, locked_by_operator) values (?, true)
            on conflict (wallet_id) do update set locked_by_operator = true""";

    /** What the manual of release 0.1.0 tells the operator to run. */
    private static final String RELEASED_LOCK =
            "insert into wallet_guard (wallet_id, locked) values (?, true) on conflict (wallet_id) do update set locked = true";

    private static final String UNLOCK = "update wallet_guard set locked_by_operator = false where wallet_id = ?";

    private TestWallet wallet;

    @BeforeEach
    void makeWallet() {
        wallet = wallet("guarded");
    }

    @ParameterizedTest
    @ValueSource(strings = {LOCK, RELEASED_LOCK})
    void onlyTheOperatorLiftsTheOperatorsLock(String lock) {
        sql(lock, wallet.id());

        assertThat(sign().refused(401, 7007, "WALLET_LOCKED").message()).contains("operator");
        wallet.call("UnlockWallet").refused(401, 7007, "WALLET_LOCKED");
        wallet.call("SetGuardians", "guardians", List.of("new@example.com")).refused(401, 7007, "WALLET_LOCKED");

        sql(UNLOCK, wallet.id());
        sign().ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {LOCK, RELEASED_LOCK})
    void guardiansWhoWereAskedBeforeItCanNeitherUnlockNorBeReplaced(String lock) {
        Guardian.vote(wallet.user(), linkOf(askForNewGuardian()), "LOCK").ok();
        String unlocking = wallet.call("UnlockWallet").ok().at("/approval/id").asText();
        String replacing = askForNewGuardian();
        sql(lock, wallet.id());

        for (String approval : List.of(unlocking, replacing)) {
            assertThat(approvalState(approval)).isEqualTo("cancelled");
            Guardian.vote(wallet.user(), linkOf(approval), "APPROVE").refused(404, 7202, "NOT_FOUND");
            // As if the lock had missed it, and the guardians had approved it.
            sql("update approval set state = 'GRANTED', due_at = now() where id = ?", approval);
            Waiting.until(() -> assertThat(approvalState(approval)).isEqualTo("cancelled"));
        }

        assertThat(sql("select guardians from wallet_guard where wallet_id = ?", wallet.id()))
                .containsExactly("{}");
        sql(UNLOCK, wallet.id());
        assertThat(sign().refused(401, 7007, "WALLET_LOCKED").message()).contains("guardian has locked");
    }

    @Test
    void nothingThatWasAskedOrApprovedBeforeTheLockOutlastsIt() {
        Supplier<Reply> signHash = () -> wallet.call("SignMessage", "message", "x".repeat(32));
        String approved = signHash.get().body().at("/details/approvalId").asText();
        Guardian.vote(wallet.user(), linkOf(approved), "APPROVE").ok();
        around.trustlists().distrust(payee);
        Payment held = wallet.funded(Chain.ETHER).pay("native", payee, 7);

        sql(LOCK, wallet.id());
        sql(UNLOCK, wallet.id());

        signHash.get().refused(401, 7007, "APPROVAL_REQUIRED");
        held.fails().refused(400, 7306, "APPROVAL_REFUSED");
        Guardian.vote(wallet.user(), linkOf(held.id()), "LOCK").refused(404, 7202, "NOT_FOUND");
    }

    @Test
    void aReplicaOfThePreviousReleaseSetsAndLiftsOnlyTheGuardiansLock() {
        String approval = askForNewGuardian();

        sql(
                "begin; update ballot set vote = 'LOCK' where approval_id = ?; " + RELEASED_LOCK + "; commit",
                approval,
                wallet.id());
        assertThat(locks()).containsExactly("guardian true, operator false");

        sql(LOCK, wallet.id());
        sql("""
                begin;
                update approval set kind = 'UNLOCK', state = 'USED' where id = ?;
                insert into wallet_guard (wallet_id, locked) values (?, false) on conflict (wallet_id) do update set locked = false;
                commit""", approval, wallet.id());
        assertThat(locks()).containsExactly("guardian false, operator true");
        sign().refused(401, 7007, "WALLET_LOCKED");
    }

    private List<String> locks() {
        return sql(
                "select 'guardian ' || locked_by_guardian || ', operator ' || locked_by_operator from wallet_guard where wallet_id = ?",
                wallet.id());
    }

    private Reply sign() {
        return wallet.call("SignMessage", "message", "hello");
    }

    private String askForNewGuardian() {
        return wallet.call("SetGuardians", "guardians", List.of("new@example.com"))
                .ok()
                .at("/approval/id")
                .asText();
    }
}
