package io.keystead.bench.outages;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.devstack.LocalStack;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Holds what was acknowledged against the database, Kafka and the chain. */
record Reconciliation(LocalStack stack, Traffic traffic) {
    private static final ObjectMapper JSON = new ObjectMapper();

    record Check(String what, long found, long expected) {
        static <T> Check of(String what, Collection<T> expected, Predicate<T> found) {
            return new Check(what, expected.stream().filter(found).count(), expected.size());
        }

        /** A run in which nothing happened proves nothing. */
        boolean holds() {
            return expected > 0 && found == expected;
        }

        @Override
        public String toString() {
            return "%s %,d of %,d %s".formatted(holds() ? "ok    " : "FAILED", found, expected, what);
        }
    }

    List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        checks.add(Check.of(
                "payments were paid exactly once",
                traffic.payments,
                payment -> payment.payer().awaitExecuted(payment.txnId(), 200).isEmpty()
                        && stack.anvil().balance(payment.payee()).equals(BigInteger.ONE)));
        checks.add(new Check(
                "replays were refused",
                traffic.replaysRefused.get(),
                (long) traffic.replaysRefused.get() + traffic.replaysPassed.get()));
        List<String> digests =
                traffic.signatures.stream().map(Traffic.Signed::digest).toList();
        try (Database database = new Database(stack.postgres())) {
            Work.until(
                    "the outboxes to empty",
                    Duration.ofMinutes(2),
                    () -> database.value("select id from auth.outbox union all select id from signing.outbox limit 1")
                            .isEmpty());
            Work.until(
                    "the indexer to learn of every wallet",
                    Duration.ofMinutes(2),
                    () -> database.value("select count(*) from indexer.wallets")
                            .equals(database.value("select count(*) from signing.wallet")));
            Set<String> recordedOnce = words(database.value("""
                    select string_agg('0x' || encode(digest, 'hex'), ' ')
                    from (select digest from signing.audit_record group by digest having count(*) = 1) once"""));
            checks.add(Check.of("signatures have one audit record", digests, recordedOnce::contains));
            checks.add(Check.of(
                    "users have their event",
                    words(database.value("select string_agg(id::text, ' ') from auth.users")),
                    announced("users", "user.created", "userId")::contains));
        }
        checks.add(Check.of(
                "signatures have their event",
                digests,
                announced("signatures", "signature.created", "digest")::contains));
        checks.add(Check.of(
                "wallets have their event",
                traffic.users.stream().map(Traffic.User::walletId).toList(),
                announced("wallets", "wallet.created", "walletId")::contains));
        checks.add(Check.of(
                "payments have their last event",
                traffic.payments.stream().map(Traffic.Payment::txnId).toList(),
                announced("transactions", "transaction.executed", "txnId")::contains));
        return checks;
    }

    private Set<String> announced(String topic, String type, String field) {
        return stack.kafka().read("keystead." + topic).stream()
                .map(message -> parse(message.value()))
                .filter(event -> event.path("type").asText().equals("io.keystead." + type))
                .map(event -> event.path("data").path(field).asText())
                .collect(Collectors.toSet());
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
