package io.keystead.platform.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.json.Json;
import io.keystead.platform.tracing.Trace;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.jspecify.annotations.Nullable;

/** Sends one topic's events to Kafka in order, and stops at the first that is refused. */
@Singleton
class BatchSender {
    private static final String CHANNEL = "events";
    private static final Duration DELIVERY_LIMIT = Duration.ofSeconds(30);
    private static final byte[] CONTENT_TYPE = "application/cloudevents+json".getBytes(UTF_8);

    private final Supplier<Uni<Producer<String, String>>> producer;

    /** For each topic, the size of the largest event that the broker has accepted since it last refused one. */
    private final Map<String, Integer> largestAccepted = new ConcurrentHashMap<>();

    /**
     * The emitter only makes SmallRye open the channel. It sends every topic on one thread, where a missing topic would
     * block the others, so events go straight to the channel's producer.
     */
    @Inject
    BatchSender(
            @SuppressWarnings("unused") @Channel(CHANNEL) MutinyEmitter<String> emitter, KafkaClientService clients) {
        this(() -> clients.<String, String>getProducer(CHANNEL).runOnSendingThread(opened -> {
            return opened;
        }));
    }

    BatchSender(Supplier<Uni<Producer<String, String>>> producer) {
        this.producer = producer;
    }

    /**
     * @param accepted the events that the broker has, which are the first of those given
     * @param refusal null if that is all of them
     */
    record Result(List<OutboxRow> accepted, @Nullable Refusal refusal) {}

    /** An event that the broker rejected, or did not acknowledge in time. */
    record Refusal(OutboxRow event, Throwable cause) {}

    /** The events must be of one topic. Calls for different topics do not wait for each other. */
    Uni<Result> send(List<OutboxRow> events) {
        return Uni.createFrom()
                .deferred(producer::get)
                .chain(opened -> Contexts.offload(() -> sendBlocking(opened, events)))
                .ifNoItem()
                .after(DELIVERY_LIMIT)
                .fail()
                .plug(Contexts::resumeHere);
    }

    /**
     * A broker refuses either a whole topic, or a single event for its size. So events are sent without waiting for their
     * receipts, except for one that is larger than any accepted so far: nothing may overtake it.
     */
    private Result sendBlocking(Producer<String, String> producer, List<OutboxRow> events) {
        String topic = events.get(0).topic();
        List<Future<?>> receipts = new ArrayList<>();
        for (OutboxRow event : events) {
            Future<?> receipt =
                    producer.send(new ProducerRecord<>(topic, null, event.key(), event.payload(), headers(event)));
            receipts.add(receipt);
            if (receipt.isDone() || event.size() > largestAccepted.getOrDefault(topic, 0)) {
                if (awaitFailure(receipt) != null) {
                    break;
                }
                largestAccepted.merge(topic, event.size(), Math::max);
            }
        }
        for (int i = 0; i < receipts.size(); i++) {
            Throwable failure = awaitFailure(receipts.get(i));
            if (failure != null) {
                largestAccepted.remove(topic);
                return new Result(events.subList(0, i), new Refusal(events.get(i), failure));
            }
        }
        return new Result(events, null);
    }

    /** Null if the broker has the event. */
    private static @Nullable Throwable awaitFailure(Future<?> receipt) {
        try {
            receipt.get();
            return null;
        } catch (ExecutionException refused) {
            return refused;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static Headers headers(OutboxRow event) {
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
