package io.keystead.auth.requests;

import static io.keystead.platform.errors.ErrorCode.PRECONDITION_FAILED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.ServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NoncesTest extends ServiceFixture {
    @Inject
    Nonces nonces;

    @Test
    void twoHundredParallelCallsPassInAnyOrderAndNonePassesAgain() {
        Device device = signedIn();
        var requests = new ArrayList<>(Stream.generate(() -> device.signed("ListWallets", "{}"))
                .limit(200)
                .toList());
        Collections.shuffle(requests, new Random(1));

        assertThat(Answer.race(requests.stream())).hasSize(200).containsOnly(0);
        assertThat(Answer.race(requests.stream())).containsOnly(7206);
    }

    @Test
    void oneRequestSentManyTimesAtOnceReachesSigningServiceOnce() {
        String mark = UUID.randomUUID().toString();
        HttpRequest.Builder request = signedIn().signed("SignMessage", Map.of("message", mark));

        assertThat(Answer.race(Collections.nCopies(30, request).stream()))
                .containsOnly(0, 7206)
                .containsOnlyOnce(0);
        assertThat(signing.mentioning(mark)).hasSize(1);
    }

    @Test
    void aReplayedRequestForACodeSendsNoSecondMail() {
        HttpRequest.Builder request = device().codeRequest(address);
        Answer.to(request).ok();

        Answer.to(request).refused(PRECONDITION_FAILED);
        assertThat(mail.inbox(address)).hasSize(1);
    }

    @Test
    void eachOfferOfABatchGetsItsOwnAnswer() {
        Device member = signedIn();
        Device applicant = device();
        applicant.askForCode(address);
        String key = member.key().id();

        List<Optional<Nonces.Spent>> answers = nonces.spendAll(List.of(
                        new Nonces.SignedNonce("dev", key, 9),
                        new Nonces.SignedNonce("other", key, 9),
                        new Nonces.SignedNonce("dev", applicant.key().id(), 9),
                        new Nonces.SignedNonce("dev", key, 9),
                        new Nonces.SignedNonce("dev", key, 0),
                        new Nonces.SignedNonce("dev", applicant.key().id(), 1),
                        new Nonces.SignedNonce("dev", key, Long.MAX_VALUE),
                        new Nonces.SignedNonce("dev", key, 8)))
                .await()
                .atMost(PATIENCE);

        assertThat(answers.stream()
                        .map(answer -> answer.map(spent -> (spent.accepted() ? "fresh " : "stale ")
                                        + (spent.grant() == null ? "applicant" : "member"))
                                .orElse("unknown")))
                .containsExactly(
                        "fresh member",
                        "unknown",
                        "fresh applicant",
                        "stale member",
                        "stale member",
                        "stale applicant",
                        "fresh member",
                        "fresh member");
    }

    @Test
    void aSweptNonceStaysSpentAndRecentOnesStillPassOutOfOrder() {
        Device device = signedIn();
        Answer.to(device.signed("ListWallets", "{}", 100)).ok();
        sql("update nonces set spent_at = now() - interval '6 minutes' where signer_id = ?", signerId(device));
        Answer.to(device.signed("ListWallets", "{}", 300)).ok();

        sweep();

        assertThat(sql("select nonce from nonces where signer_id = ?", signerId(device)))
                .containsExactly("300");
        JsonNode refusal = Answer.to(device.signed("ListWallets", "{}", 100)).refused(PRECONDITION_FAILED);
        assertThat(refusal.at("/details/nonceFloor").asText()).isEqualTo("100");
        Answer.to(device.signed("ListWallets", "{}", 99)).refused(PRECONDITION_FAILED);
        Answer.to(device.signed("ListWallets", "{}", 101)).ok();
    }

    @Test
    void aReplayThatWaitsForTheSweepOfItsNonceIsRefused() throws SQLException {
        Device device = signedIn();
        HttpRequest.Builder request = device.signed("ListWallets", "{}", 100);
        Answer.to(request).ok();
        long signer = signerId(device);

        try (Connection sweeping = connect();
                var statement = sweeping.createStatement()) {
            sweeping.setAutoCommit(false);
            statement.execute("delete from nonces where signer_id = " + signer);
            statement.execute("update signers set nonce_floor = 100 where id = " + signer);
            CompletableFuture<Answer> replay = Answer.later(request);
            await().atMost(PATIENCE)
                    .until(() ->
                            !sql("select pid from pg_stat_activity where wait_event_type = 'Lock' and query like '%spend_nonces%'")
                                    .isEmpty());
            sweeping.commit();

            replay.join().refused(PRECONDITION_FAILED);
        }
    }
}
