package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Challenge;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.credentials.EthereumPrivateKeyCredentialSigner;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.crypto.Secp256k1;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two auth-service processes share one database. Each request here goes to a replica of the test's choice. */
@AcceptanceTest
class ReplicasTest {
    private final Keystead keystead;
    private final List<String> replicas;

    ReplicasTest(Keystead keystead) {
        this.keystead = keystead;
        replicas = keystead.authReplicas();
        assertThat(replicas).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void aRequestThatOneReplicaAnsweredIsRefusedByBoth() {
        Request request = keystead.newUser().signingRequest();

        request.sendTo(replicas.get(0)).ok();

        assertThat(replicas)
                .allSatisfy(replica -> assertThat(
                                request.sendTo(replica).error().path("code").asInt())
                        .isEqualTo(7206));
    }

    @Test
    void ofManyCopiesThatArriveTogetherOnePasses() {
        Request request = keystead.newUser().signingRequest();

        assertThat(race(40, i -> request)).isEqualTo(Map.of(Reply.OK, 1L, "PreconditionFailed", 39L));
    }

    @Test
    void twoHundredParallelCallsOnOneCredentialPassInAnyOrder() {
        User user = keystead.newUser();
        var requests =
                new ArrayList<>(Stream.generate(user::signingRequest).limit(200).toList());
        Collections.shuffle(requests, new Random(200));

        List<Reply> replies = Request.race(requests, List.of(keystead.url()));

        assertThat(replies)
                .hasSize(200)
                .allSatisfy(reply -> assertThat(Chain.signer(
                                PersonalMessage.digest("hello"),
                                reply.ok().path("signature").asText()))
                        .isEqualTo(user.address()));
    }

    @Test
    void parallelGuessesGetFiveTriesInAll() {
        Challenge challenge = challenge(Keystead.DEV, Keystead.newEmail());

        assertThat(race(30, challenge::wrongAnswer)).isEqualTo(Map.of("AnswerIncorrect", 5L, "TooManyAttempts", 25L));
        assertThat(race(2, i -> challenge.rightAnswer())).isEqualTo(Map.of("TooManyAttempts", 2L));
    }

    @Test
    void theRightCodeWorksOnce() {
        Challenge challenge = challenge(Keystead.DEV, Keystead.newEmail());

        Map<String, Long> outcomes = race(4, i -> challenge.rightAnswer());

        // A winner with a higher nonce voids the key's earlier requests, so a loser may be told either.
        assertThat(outcomes).containsEntry(Reply.OK, 1L);
        assertThat(outcomes.keySet()).isSubsetOf(Reply.OK, "CommitmentConsumed", "PreconditionFailed");
        assertThat(race(2, i -> challenge.rightAnswer())).isEqualTo(Map.of("CommitmentConsumed", 2L));
    }

    @Test
    void aCodeWorksOnlyForTheKeyThatAskedForIt() {
        Challenge own = challenge(Keystead.DEV, Keystead.newEmail());
        var overheard = new Challenge(Device.of(Keystead.DEV), own.verifier(), own.challenge(), own.code());

        assertThat(overheard.rightAnswer().sendTo(replicas.get(0)).outcome()).isEqualTo("CommitmentConsumed");
        assertThat(own.rightAnswer().sendTo(replicas.get(1)).outcome()).isEqualTo(Reply.OK);
    }

    @Test
    void newCodesAndNewKeysDoNotRenewAnAddressesBudgets() {
        String email = Keystead.newEmail();
        for (int code = 0; code < 4; code++) {
            assertThat(race(5, challenge(Keystead.GUARDED, email)::wrongAnswer))
                    .isEqualTo(Map.of("AnswerIncorrect", 5L));
        }

        Reply guess = challenge(Keystead.GUARDED, email).rightAnswer().sendTo(replicas.get(1));
        Reply sixthCode = Device.of(Keystead.GUARDED).codeRequest(email).sendTo(replicas.get(1));

        assertThat(List.of(guess, sixthCode)).allSatisfy(reply -> {
            assertThat(reply.error().path("code").asInt()).isEqualTo(7205);
            assertThat(Long.parseLong(reply.header("Retry-After"))).isPositive();
        });
        assertThat(keystead.dev().mail(email)).hasSize(5);
    }

    @Test
    void aRevokedCredentialFailsAtOnceOnBothReplicas() {
        User owner = keystead.newUser();
        User lost = keystead.signIn(Keystead.DEV, owner.email());
        assertThat(race(2, i -> lost.signingRequest())).isEqualTo(Map.of(Reply.OK, 2L));

        owner.device()
                .request(
                        "RevokeAccess", Map.of("walletId", owner.walletId(), "targetCredentialId", lost.credentialId()))
                .sendTo(replicas.get(0))
                .ok();

        assertThat(race(2, i -> lost.signingRequest())).isEqualTo(Map.of("Unauthorized", 2L));
    }

    @Test
    void oldRequestsStayDeadWhenARevokedKeySignsInAgain() {
        var key = new EthereumPrivateKeyCredentialSigner(Secp256k1.newPrivateKey());
        User before = keystead.signIn(Keystead.DEV, Keystead.newEmail(), key);
        Request answered = before.signingRequest();
        answered.sendTo(replicas.get(0)).ok();
        Request neverSent = before.signingRequest();
        before.wallet().revokeAccess(before.credentialId());

        User after = keystead.signIn(Keystead.DEV, before.email(), key);

        assertThat(race(4, i -> i < 2 ? answered : neverSent)).isEqualTo(Map.of("PreconditionFailed", 4L));
        after.assertSigns();
    }

    private Challenge challenge(String project, String email) {
        return Device.of(project).askForCode(keystead.dev(), replicas.get(0), email);
    }

    private Map<String, Long> race(int count, IntFunction<Request> request) {
        return Reply.tally(
                Request.race(IntStream.range(0, count).mapToObj(request).toList(), replicas));
    }
}
