package io.keystead.platform.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.json.Json;
import io.keystead.platform.tracing.Trace;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Hands events to Kafka in order. */
@ApplicationScoped
class BatchSender {
    private static final String CHANNEL = "events";
    private static final Duration DELIVERY_LIMIT = Duration.ofSeconds(30);
    private static final byte[] CONTENT_TYPE = "application/cloudevents+json".getBytes(UTF_8);

    private final MutinyEmitter<String> emitter;
    private final KafkaClientService clients;

    BatchSender(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> emitter,
            KafkaClientService clients) {
        this.emitter = emitter;
        this.clients = clients;
    }

    record Stored(String topic, String key, String payload) {}

    /**
     * Answers how many events the broker has, counting from the first, and fails if that is none. So an event that is
     * refused leads the next batch, where its failure is reported and nothing follows it.
     *
     * <p>The first goes alone, so that a broker that is down costs one timeout and no worker thread. The rest go straight
     * to the channel's producer, which saves several changes of thread for each.
     */
    Uni<Integer> send(List<Stored> events) {
        return sendAlone(events.get(0))
                .chain(() -> events.size() == 1
                        ? Uni.createFrom().item(1)
                        : Contexts.offload(() -> 1 + sendTogether(events.subList(1, events.size()))))
                .ifNoItem()
                .after(DELIVERY_LIMIT)
                .fail()
                .plug(Contexts::resumeHere);
    }

    private Uni<Void> sendAlone(Stored event) {
        var destination = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(event.topic())
                .withKey(event.key())
                .withHeaders(headers(event))
                .build();
        return emitter.sendMessage(Message.of(event.payload()).addMetadata(destination));
    }

    private int sendTogether(List<Stored> events) {
        Producer<String, String> producer =
                clients.<String, String>getProducer(CHANNEL).unwrap();
        List<Future<?>> receipts = new ArrayList<>();
        for (Stored event : events) {
            Future<?> receipt = producer.send(
                    new ProducerRecord<>(event.topic(), null, event.key(), event.payload(), headers(event)));
            if (receipt.isDone() && !isTaken(receipt)) {
                // After a refusal, a later event of the same key must not get ahead.
                break;
            }
            receipts.add(receipt);
        }
        return (int) receipts.stream().takeWhile(BatchSender::isTaken).count();
    }

    private static boolean isTaken(Future<?> receipt) {
        try {
            receipt.get();
            return true;
        } catch (ExecutionException refused) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static Headers headers(Stored event) {
        Headers headers = new RecordHeaders().add("content-type", CONTENT_TYPE);
        traceparent(event.payload()).ifPresent(parent -> headers.add(Trace.PARENT, parent.getBytes(UTF_8)));
        return headers;
    }

    /** Reads no further than the attributes, which all precede the data. */
    private static Optional<String> traceparent(String payload) {
        try (JsonParser parser = Json.MAPPER.createParser(payload)) {
            parser.nextToken();
            for (String name = parser.nextFieldName();
                    name != null && !name.equals("data");
                    name = parser.nextFieldName()) {
                parser.nextToken();
                if (name.equals(Trace.PARENT)) {
                    return Optional.of(parser.getText());
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
