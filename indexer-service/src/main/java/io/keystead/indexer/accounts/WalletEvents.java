package io.keystead.indexer.accounts;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.platform.events.CloudEvent;
import io.keystead.platform.json.Json;
import io.keystead.platform.tracing.Tracing;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Learns of new wallets from Kafka. It only stores them: their backfill is the follower's work. */
@ApplicationScoped
class WalletEvents {
    private static final String CREATED = CloudEvent.TYPE_PREFIX + "wallet.created";

    private final IndexedNetworks networks;
    private final FollowedAccounts accounts;
    private final Tracing tracing;

    record Envelope(
            String type,
            @Nullable String traceparent,
            @Nullable JsonNode data) {}

    record Created(String type, String address) {}

    WalletEvents(IndexedNetworks networks, FollowedAccounts accounts, Tracing tracing) {
        this.tracing = tracing;
        this.networks = networks;
        this.accounts = accounts;
    }

    /**
     * A malformed record fails, and so goes to the dead-letter topic. A database failure is retried until it passes.
     */
    @Incoming("wallets")
    Uni<Void> receive(byte @Nullable [] record) {
        return Uni.createFrom().deferred(() -> {
            Envelope event = Json.read(requireNonNullElse(record, new byte[0]), Envelope.class);
            return event.type().equals(CREATED)
                    ? tracing.consume(
                            "keystead.wallets",
                            event.traceparent(),
                            () -> store(
                                    Json.read(Json.bytes(requireNonNullElse(event.data(), Map.of())), Created.class)))
                    : Uni.createFrom().voidItem();
        });
    }

    private Uni<Void> store(Created wallet) {
        return networks.addressOf(wallet.type(), wallet.address())
                .map(account -> Uni.createFrom()
                        .deferred(() -> accounts.addWallet(wallet.type(), account, networks.ofFamily(wallet.type())))
                        .onFailure()
                        .retry()
                        .withBackOff(Duration.ofMillis(250), Duration.ofSeconds(5))
                        .indefinitely())
                .orElseGet(() -> Uni.createFrom().voidItem());
    }
}
