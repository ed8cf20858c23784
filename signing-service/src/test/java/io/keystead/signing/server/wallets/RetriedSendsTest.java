package io.keystead.signing.server.wallets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.server.wallets.OwnerKeyPair.Captured;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RetriedSendsTest extends ServiceTest {
    private final ServerKey key = ServerKey.of("sponsored");
    private ServerWallet wallet;

    @BeforeEach
    void makeAWallet() {
        wallet = ServerWallet.create(key, chain).funded(0);
    }

    @Test
    void attemptsThatRunSideBySidePayOnce() {
        Captured send = send();

        List<Reply> replies = inParallel(3, send::attempt);

        assertThat(idOf(replies.get(2))).isEqualTo(idOf(replies.get(1)));
        assertThat(transactions()).containsExactly(idOf(replies.get(1)));
        Waiting.until(() -> assertThat(chain.wei(payee)).isEqualTo(5));
    }

    @Test
    void aSponsoredDeploymentIsRefusedAsSuch() {
        Map<String, ?> deployment = Map.of(
                "method",
                "eth_sendTransaction",
                "caip2",
                wallet.caip2(),
                "sponsor",
                true,
                "params",
                Map.of("transaction", Map.of("data", "0x60016000f3")));

        assertThat(key.call("POST", wallet.path("/rpc"), deployment).message())
                .startsWith("A deployment cannot be sponsored");
    }

    @Test
    void aFirstAttemptThatArrivesAfterItsRetryPaysNothing() {
        Captured send = send();
        String paid = idOf(send.attempt(1));

        assertThat(unmatched(send.attempt(0))).containsExactly(paid);
        assertThat(idOf(send.attempt(2))).isEqualTo(paid);
        assertThat(transactions()).containsExactly(paid);
    }

    @Test
    void twinsEachPayAndARetryAmongThemIsToldOfBoth() {
        Captured send = send();
        List<String> paid = inParallel(2, i -> idOf(send.attempt(0)));

        assertThat(unmatched(send.attempt(1))).containsExactlyInAnyOrderElementsOf(paid);
        assertThat(transactions()).hasSize(2).containsExactlyInAnyOrderElementsOf(paid);
    }

    @Test
    void inAnyOrderAndWithAnyLossesNoMoreIsPaidThanWasAsked() {
        var random = new Random(7);
        for (int round = 0; round < 12; round++) {
            int twins = 1 + random.nextInt(3);
            List<Integer> arrivals = new ArrayList<>(IntStream.range(0, 3 * twins)
                    .filter(attempt -> random.nextInt(4) > 0)
                    .mapToObj(attempt -> attempt % 3)
                    .toList());
            Collections.shuffle(arrivals, random);
            int before = transactions().size();
            Captured send = send();

            List<Integer> statuses =
                    arrivals.stream().map(count -> send.attempt(count).status()).toList();

            assertThat(statuses).as("%s", arrivals).isSubsetOf(200, 412);
            assertThat(transactions().size() - before)
                    .as("%d requests, arriving as %s", twins, arrivals)
                    .isBetween(Math.min(1, arrivals.size()), twins);
        }
    }

    @Test
    void aRetryWithNoExpiryNeedsAnIdempotencyKey() {
        Captured send = send().expiring(null);

        send.attempt(1).refused(412, 7206, "INVALID_REQUEST");
        assertThat(transactions()).isEmpty();
        assertThat(idOf(send.send(1, payee))).isEqualTo(idOf(send.send(0, payee)));
    }

    @Test
    void aSignedRequestPaysOnceWhateverItsRetryCountAndServerKey() {
        Captured send = send().signedBy(newOwner());
        String paid = idOf(send.attempt(0));
        assertThat(idOf(send.attempt(1))).isEqualTo(paid);
        var fromAnotherKey = new Captured(
                ServerKey.of("sponsored"), "POST", send.path(), send.body(), send.expiry(), send.signatures());

        assertThat(unmatched(send.attempt(0))).containsExactly(paid);
        assertThat(unmatched(fromAnotherKey.attempt(0))).containsExactly(paid);
        assertThat(transactions()).containsExactly(paid);
    }

    @Test
    void aSignedRequestThatWasRefusedCannotBeReplayedOnceItWouldPass() {
        Captured send = send().signedBy(newOwner());
        chain.anvil().setBalance(wallet.address(), BigInteger.ZERO);
        assertThat(send.attempt(0).body().get("reason").asText()).isEqualTo("INSUFFICIENT_BALANCE");
        chain.anvil().setBalance(wallet.address(), Chain.ETHER);

        assertThat(unmatched(send.attempt(1))).isEmpty();
        assertThat(transactions()).isEmpty();
    }

    private OwnerKeyPair newOwner() {
        OwnerKeyPair owner = OwnerKeyPair.create();
        key.call("PATCH", wallet.path(""), Map.of("owner", Map.of("public_key", owner.publicKey())))
                .ok();
        return owner;
    }

    private Captured send() {
        Map<String, Object> params = Map.of("transaction", Map.of("to", payee, "value", 5));
        return Captured.of(
                key,
                "POST",
                wallet.path("/rpc"),
                Map.of("method", "eth_sendTransaction", "caip2", wallet.caip2(), "params", params));
    }

    private List<String> transactions() {
        return sql("select id from txn where wallet_id = ? and acceptance is not null", wallet.id());
    }

    private static List<String> unmatched(Reply reply) {
        return reply.refused(412, 7206, "INVALID_REQUEST")
                .body()
                .at("/details/transaction_ids")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private static String idOf(Reply reply) {
        return reply.ok().at("/data/transaction_id").asText();
    }
}
