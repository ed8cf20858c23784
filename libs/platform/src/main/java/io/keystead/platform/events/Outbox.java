package io.keystead.platform.events;

import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny;

/** Writes events in the transaction that causes them, so that an event exists exactly when its cause does. */
@Singleton
public class Outbox {
    private final String service;

    Outbox(@ConfigProperty(name = "quarkus.application.name") String service) {
        this.service = service;
    }

    public Uni<Void> append(SqlClient transaction, Event event) {
        return append(transaction, List.of(event));
    }

    public Uni<Void> append(SqlClient transaction, List<Event> events) {
        if (events.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        Tuple columns = Tuple.tuple()
                .addArrayOfString(events.stream().map(Event::topic).toArray(String[]::new))
                .addArrayOfString(events.stream().map(Event::key).toArray(String[]::new))
                .addArrayOfString(events.stream().map(this::payload).toArray(String[]::new));
        return transaction
                .preparedQuery(
                        "insert into outbox (topic, key, payload) select * from unnest($1::text[], $2::text[], $3::text[])")
                .execute(columns)
                .replaceWithVoid();
    }

    public Uni<Void> append(Mutiny.Session transaction, Event event) {
        return transaction
                .createNativeQuery("insert into outbox (topic, key, payload) values (?1, ?2, ?3)")
                .setParameter(1, event.topic())
                .setParameter(2, event.key())
                .setParameter(3, payload(event))
                .executeUpdate()
                .replaceWithVoid();
    }

    /** For a statement that writes its own outbox row, to save a round trip. */
    public String payload(Event event) {
        return Json.text(CloudEvent.of(event, service));
    }
}
