package io.keystead.auth.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EventIntakeTest extends WebhookFixture {
    @Test
    void ofEveryTypeOnlyTheProjectsOwnEventsArrive() throws IOException {
        Hook hook = hook(receiver, "*");
        Map<String, String> own = new HashMap<>();
        Map<String, List<DescribedTypes.Type>> byTopic =
                DescribedTypes.read().stream().collect(Collectors.groupingBy(DescribedTypes.Type::topic));
        byTopic.forEach((topic, types) -> {
            List<String> records = new ArrayList<>();
            for (DescribedTypes.Type type : types) {
                records.add(event(newId(), type.name(), Instant.now(), Map.of("projectId", "other", "label", "dev")));
                records.add(event(newId(), type.name(), Instant.now(), Map.of("network", "31337")));
                if (type.hasProject()) {
                    records.add(own(own, type.name()));
                }
            }
            // When this has arrived, the topic's other records have been judged.
            records.add(own(own, "io.keystead.later.type"));
            publish(topic, records.toArray(String[]::new));
        });

        eventually(() -> assertThat(receiver.ids()).containsAll(own.keySet()));

        assertThat(
                        sql(
                                "select event_id from webhook_deliveries where convert_from(body, 'UTF8') like '%/keystead/test%'"))
                .containsExactlyInAnyOrderElementsOf(own.keySet());
        assertThat(receiver.posts)
                .filteredOn(post -> own.containsKey(post.id()))
                .allSatisfy(post -> {
                    assertThat(post.body()).isEqualTo(own.get(post.id()));
                    assertThat(post.isSignedWith(hook.secret())).isTrue();
                    assertThat(List.of("id", "timestamp", "signature"))
                            .allMatch(name -> post.header("svix-" + name).equals(post.header("webhook-" + name)));
                });
    }

    @Test
    void repeatsHistoryRubbishAndUnwantedTypesMakeNoDelivery() {
        Instant before = Instant.now();
        Hook hook = hook(receiver, "payout.*");
        Map<String, String> dev = Map.of("projectId", "dev");
        String id = newId();
        String record = event(id, PAID, Instant.now(), dev);
        publish(TOPIC, record, record);
        awaitRows(hook, "state = 'delivered'", 1);

        publish(
                TOPIC,
                record,
                event(newId(), PAID, before, dev),
                event(newId(), "io.keystead.transaction.sent", Instant.now(), dev),
                event(newId(), PAID + "\0", Instant.now(), dev),
                event("no id", PAID, Instant.now(), dev));
        kafka.publish(TOPIC, "key", "{".getBytes(UTF_8));
        kafka.publish(TOPIC, "key", null);
        String last = publish(1, PAID).get(0);

        eventually(() -> assertThat(receiver.ids()).contains(last));
        assertThat(receiver.ids()).containsExactly(id, last);
        assertThat(count(hook, "true")).isEqualTo(2);
    }

    @Test
    void anEventWaitsWhileTheDatabaseRefusesIt() {
        hook(receiver, "payout.*");
        sql("create sequence refusals");
        sql("alter table webhook_deliveries add constraint refuse check (nextval('refusals') < 0) not valid");
        List<String> ids;
        try {
            ids = publish(3, PAID);
            eventually(() ->
                    assertThat(sql("select last_value >= 2 from refusals")).containsExactly("t"));
        } finally {
            sql("drop sequence refusals cascade");
        }

        eventually(() -> assertThat(receiver.ids()).containsExactlyInAnyOrderElementsOf(ids));
    }

    private static String own(Map<String, String> own, String type) {
        String id = newId();
        own.put(id, event(id, type, Instant.now(), Map.of("projectId", "dev", "label", "Zoë 🔑")));
        return own.get(id);
    }
}
