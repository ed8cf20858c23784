package io.keystead.signing.protection;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.RevokedCredential;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RevocationTest extends ServiceTest {
    private static final Instant THIEFS_EXPIRY = Instant.parse("2100-01-01T00:00:00.123Z");

    private TestWallet owner;
    private TestWallet thief;

    @BeforeEach
    void stealADevice() {
        owner = wallet("guarded").funded(Chain.ETHER);
        thief = signedInUntil(THIEFS_EXPIRY);
    }

    @Test
    void revokingCancelsWhatTheCredentialAskedOfEveryWalletAndNothingOfTheOwners() {
        around.trustlists().distrust(payee);
        TestWallet second = owner.user().newWallet(chain);
        String takeover = askForGuardian(second.as(thief.user()), "thief@example.com");
        String ownersChange = askForGuardian(owner, "friend@example.com");
        Payment held = thief.pay("native", payee, 7);
        Payment ownersHeld = owner.pay("native", payee, 8);
        Payment quote = thief.quote("native", payee, 9);

        revokeThief();

        assertThat(approvalState(takeover)).isEqualTo("cancelled");
        held.fails().refused(400, 7306, "APPROVAL_REFUSED");
        new Payment(owner.user(), quote.quote()).execute().refused(400, 7309, "QUOTE_EXPIRED");
        assertThat(approvalState(ownersChange)).isEqualTo("pending");
        assertThat(ownersHeld.state()).isEqualTo("held");
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aQueuedPaymentIsNotSignedAndGivesItsReservationBack(String mode) {
        Payment stolen = thief.quote(mode, payee, 7);
        Payment owners = owner.quote(mode, payee, 100);
        chain.proxy().intercept(request -> Fault.dropRequest());
        stolen.executed();
        owners.executed();

        revokeThief();
        chain.proxy().reset();

        owners.lands();
        assertThat(stolen.fails().refused(400, 7306, "CALL_NOT_ALLOWED").message())
                .contains("revoked");
        assertThat(chain.wei(payee)).isEqualTo(100);
        assertThat(sql("select id from audit_record where txn_id = ?", stolen.id()))
                .isEmpty();
        assertThat(sql("""
                select coalesce((select sum(amount) from sponsor_spending where user_id = ?), 0)
                    + coalesce((select sum(allowance_used) from txn where wallet_id = ?), 0)""", userId(), owner.id()))
                .isEqualTo(sql("select progress::json ->> 'feePaid' from txn where id = ?", owners.id()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aPaymentThatIsBeingSignedAtThatMomentIsNeverBroadcast(String mode) {
        Payment stolen = thief.quote(mode, payee, 7);
        // The first verdict is for Execute, and the second is asked by the gate just before it signs.
        around.trustlists().beforeNextAnswer(() -> {});
        around.trustlists().beforeNextAnswer(this::revokeThief);

        stolen.executed().fails().refused(400, 7306, "CALL_NOT_ALLOWED");

        Waiting.until(() -> assertThat(sql("select id from audit_record where txn_id = ?", stolen.id()))
                .as("the interrupted pass")
                .isNotEmpty());
        owner.pay(mode, payee, 100).lands();
        assertThat(chain.wei(payee)).isEqualTo(100);
    }

    @Test
    void aSignedPaymentThatNeedsAHigherFeeIsReplacedByANoOp() {
        chain.automine(false);
        Payment stolen = thief.pay("native", payee, 7);
        chain.awaitPooled(owner.address());

        revokeThief();
        chain.baseFee(Chain.GWEI.multiply(BigInteger.TEN));

        Waiting.until(
                () -> assertThat(chain.awaitPooled(owner.address()).get("to").asText())
                        .isEqualToIgnoringCase(owner.address()));
        chain.anvil().mine(1);
        assertThat(stolen.fails().message()).contains("cancelled");
        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void whatASessionOfTheCredentialQueuedIsCancelledToo() {
        JsonNode granted = grantSession(thief).ok();
        var scope = new Scope(
                UUID.fromString(owner.id()),
                chain.id(),
                UUID.fromString(granted.at("/session/id").asText()));
        Payment stolen = owner.as(owner.user().scoped(scope)).quote("relayer", payee, 0);
        chain.proxy().intercept(request -> Fault.dropRequest());
        stolen.executed();

        revokeThief();

        assertThat(stolen.status().message()).contains("revoked");
        assertThat(approvalState(granted.at("/approval/id").asText())).isEqualTo("cancelled");
    }

    @Test
    void aRequestThatWasAlreadyOnItsWayStartsNothingButALaterSignInWithTheSameKeyWorks() {
        revokeThief();

        thief.call("SetGuardians", "guardians", List.of("thief@example.com")).refused(401, 7207, "AUTH_REQUIRED");
        thief.quote("native", payee, 7).execute().refused(401, 7207, "AUTH_REQUIRED");
        grantSession(thief).refused(401, 7207, "AUTH_REQUIRED");

        signedInUntil(THIEFS_EXPIRY.plusSeconds(1)).pay("native", payee, 1).lands();
        assertThat(chain.wei(payee)).isEqualTo(1);
    }

    @Test
    void noRequestThatRacesTheRevocationSurvivesIt() {
        List<Payment> quotes =
                Stream.generate(() -> thief.quote("native", payee, 1)).limit(6).toList();
        chain.proxy().intercept(request -> Fault.dropRequest());

        inParallel(13, i -> {
            if (i == 6) {
                revokeThief();
                return true;
            }
            return i % 2 == 0
                    ? thief.call("SetGuardians", "guardians", List.of("thief" + i + "@example.com"))
                    : quotes.get(i / 2).execute();
        });

        assertThat(sql("select id from approval where wallet_id = ? and state <> 'CANCELLED'", owner.id()))
                .isEmpty();
        assertThat(sql("select state from txn where wallet_id = ?", owner.id()))
                .hasSize(6)
                .doesNotContain("QUEUED", "SENT");
    }

    @Test
    void signingOutCancelsNothing() {
        String change = askForGuardian(thief, "friend@example.com");

        thief.user()
                .call("EndSessions", Map.of("credentialId", "0xthief", "andItsGrants", false))
                .ok();

        assertThat(approvalState(change)).isEqualTo("pending");
    }

    @Test
    void aGuardiansLockCancelsQueuedPaymentsOfTheUsersOtherWalletsForGood() {
        TestWallet second = owner.user().newWallet(chain).funded(Chain.ETHER).as(thief.user());
        Payment stolen = second.quote("native", payee, 7);
        String link = linkOf(askForGuardian(thief, "thief@example.com"));
        chain.proxy().intercept(request -> Fault.dropRequest());
        stolen.executed();

        var revoked = List.of(new RevokedCredential("0xthief", THIEFS_EXPIRY));
        owner.user()
                .post("/internal/approvals/vote", Json.text(Map.of("id", link, "vote", "LOCK", "revoked", revoked)))
                .ok();
        chain.proxy().reset();

        stolen.fails().refused(400, 7306, "WALLET_LOCKED");
        second.call("SetGuardians", "guardians", List.of("thief@example.com")).refused(401, 7207, "AUTH_REQUIRED");
        assertThat(second.balance()).isEqualTo(Chain.ETHER);
    }

    private TestWallet signedInUntil(Instant expiry) {
        Caller user = owner.user().caller();
        return owner.as(
                new User(new Caller("guarded", user.userId(), "0xthief", Scope.FULL, user.guardianEmail(), expiry)));
    }

    private void revokeThief() {
        owner.user()
                .call(
                        "EndSessions",
                        Map.of("credentialId", "0xthief", "andItsGrants", true, "expiresAt", THIEFS_EXPIRY))
                .ok();
    }

    private Reply grantSession(TestWallet granter) {
        return granter.call(
                "GrantSession",
                "credentialId",
                "0xsession",
                "expiresAt",
                Instant.now().plusSeconds(600),
                "allowedMethods",
                List.of(Map.of("contract", payee, "selector", "0x")));
    }

    private String userId() {
        return owner.user().caller().userId().toString();
    }

    private static String askForGuardian(TestWallet wallet, String guardian) {
        return wallet.call("SetGuardians", "guardians", List.of(guardian))
                .ok()
                .at("/approval/id")
                .asText();
    }
}
