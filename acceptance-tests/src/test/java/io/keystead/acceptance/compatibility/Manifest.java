package io.keystead.acceptance.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.Request;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * What the users of a recorded database hold and expect.
 *
 * @param links the tokens of the links in guardians' mail, by a name for each
 * @param answers what the release itself answered to requests that change nothing
 * @param undelivered the events that were still in an outbox
 * @param spent a signed request that the release has served
 * @param partnerToken the token of the owner of list 1
 */
record Manifest(
        String startedAt,
        String stoppedAt,
        long lastNonce,
        Map<String, Account> accounts,
        List<Payment> payments,
        Map<String, String> links,
        List<Answer> answers,
        List<Event> undelivered,
        Request spent,
        String partnerToken) {

    enum Payer {
        /** The wallet sends the transaction itself. */
        NATIVE,
        SPONSORED,
        /** A relayer sends it, and the wallet pays a fee in the test token. */
        RELAY_FEE
    }

    /** {@code token} is null for ether. Each payment has a recipient of its own, whose balance shows how often it ran. */
    record Payment(
            String name, String account, Payer payer, String txnId, String state, String token, String recipient) {
        static final BigInteger AMOUNT = BigInteger.valueOf(2_000_000);

        @Override
        public String toString() {
            return name;
        }
    }

    record Answer(Query query, JsonNode reply) {}

    /** {@code path} is a wallet method's name, or a URL's path. With no body, a path is asked by GET. */
    record Query(String account, String path, Map<String, Object> body) {}

    record Event(String topic, String key, JsonNode payload) {}
}
