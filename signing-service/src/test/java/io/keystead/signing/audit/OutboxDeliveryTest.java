package io.keystead.signing.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutboxDeliveryTest extends ServiceTest {
    private final String topic = "outbox-" + UUID.randomUUID();

    @Test
    void largeEventsGoInOrderAndInBatchesOfAFewMebibytes() {
        sql("create table delivered (batch bigint default txid_current(), bytes int)");
        sql("""
                create function note_delivery() returns trigger language plpgsql as
                $$ begin insert into signing.delivered (bytes) values (octet_length(old.payload)); return old; end $$""");
        sql("create trigger noted before delete on outbox for each row execute function note_delivery()");
        try {
            append("select n, 500000 from generate_series(1, 20) n");

            Waiting.until(() -> assertThat(waiting()).isEmpty());
            assertThat(
                            sql(
                                    "select sum(bytes) / 1000000 from delivered where bytes > 500000 group by batch order by batch"))
                    .containsExactly("4", "4", "1");
            assertThat(delivered())
                    .isEqualTo(IntStream.rangeClosed(1, 20).boxed().toList());
        } finally {
            sql("drop function note_delivery cascade; drop table delivered");
        }
    }

    @Test
    void anEventThatKafkaRefusesHoldsBackLaterOnesAndRepeatsNoEarlierOne() {
        append("values (1, 0), (2, 0), (3, 2000000), (4, 0)");
        try {
            Waiting.until(() -> assertThat(waiting()).containsExactly("3", "4"));
            assertThat(delivered()).containsExactly(1, 2);
        } finally {
            sql("update outbox set payload = '{\"data\": 3}' where topic = ? and length(payload) > 2000000", topic);
        }

        Waiting.until(() -> assertThat(waiting()).isEmpty());
        assertThat(delivered()).containsExactly(1, 2, 3, 4);
    }

    private void append(String numbersAndPaddings) {
        sql("""
                insert into outbox (topic, key, payload)
                select ?, 'key', '{"data": ' || n || '}' || repeat(' ', padding) from (%s) events (n, padding) order by n""".formatted(numbersAndPaddings), topic);
    }

    private List<String> waiting() {
        return sql("select payload::json ->> 'data' from outbox where topic = ? order by id", topic);
    }

    private List<Integer> delivered() {
        return kafka.read(topic).stream()
                .map(message -> Json.readTrusted(message.value(), JsonNode.class)
                        .get("data")
                        .asInt())
                .toList();
    }
}
