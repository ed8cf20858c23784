package io.keystead.indexer.wallets;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.CloudEvent;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An event that says that a wallet exists. */
record WalletEvent(KnownWallet wallet, @Nullable String traceparent) {
    private static final String CREATED = CloudEvent.TYPE_PREFIX + "wallet.created";
    private static final String DESCRIBED = CloudEvent.TYPE_PREFIX + "wallet.described";
    private static final int MAX_TEXT_LENGTH = 300;
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    record Envelope(
            String type,
            @Nullable Instant time,
            @Nullable String traceparent,
            @Nullable JsonNode data) {}

    record Data(
            String type,
            String address,
            @Nullable UUID walletId,
            @Nullable String projectId,
            @Nullable UUID userId,
            @Nullable String owner,
            @Nullable String externalId,
            @Nullable Instant createdAt,
            @Nullable Instant importedAt) {}

    /**
     * Is empty for another type of event, and for a chain family that this service cannot index. It throws for a malformed
     * record, including one that Postgres would refuse, which would otherwise be retried for ever.
     */
    static Optional<WalletEvent> read(byte @Nullable [] record, IndexedNetworks networks) {
        Envelope event = Json.read(requireNonNullElse(record, new byte[0]), Envelope.class);
        if (!event.type().equals(CREATED) && !event.type().equals(DESCRIBED)) {
            return Optional.empty();
        }
        Data data = Json.read(Json.bytes(requireNonNullElse(event.data(), Map.of())), Data.class);
        Instant createdAt = plausible(event.type().equals(CREATED) ? event.time() : data.createdAt());
        return networks.addressOf(data.type(), data.address())
                .map(account -> new KnownWallet(
                        Inputs.keyword(data.type()), account, identity(data), createdAt, storable(data.importedAt())))
                .map(wallet -> new WalletEvent(wallet, event.traceparent()));
    }

    private static KnownWallet.@Nullable Identity identity(Data data) {
        if (data.walletId() == null || data.projectId() == null || data.userId() == null) {
            return null;
        }
        return new KnownWallet.Identity(
                data.walletId(),
                Inputs.line("projectId", data.projectId(), MAX_TEXT_LENGTH),
                data.userId(),
                text("owner", data.owner()),
                text("externalId", data.externalId()));
    }

    private static @Nullable String text(String field, @Nullable String value) {
        return value == null ? null : Inputs.line(field, value, MAX_TEXT_LENGTH);
    }

    private static @Nullable Instant storable(@Nullable Instant importedAt) {
        if (importedAt != null && (importedAt.isBefore(Instant.EPOCH) || importedAt.isAfter(LATEST))) {
            throw ApiException.invalid("importedAt", "is not from 1970 to 9999");
        }
        return importedAt;
    }

    /** Blocks before this time are not searched for the wallet, so a clock that runs ahead must not push it out. */
    private static @Nullable Instant plausible(@Nullable Instant time) {
        if (time == null || time.isBefore(Instant.EPOCH)) {
            return null;
        }
        Instant now = Instant.now();
        return time.isAfter(now) ? now : time;
    }
}
