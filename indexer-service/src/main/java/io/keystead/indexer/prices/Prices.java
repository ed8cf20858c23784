package io.keystead.indexer.prices;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.LiveChain;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.indexer.networks.NetworkJobs;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** USD prices from the configured feeds. They are read in the background, so no request waits for one. */
@Singleton
public class Prices {
    /** The slowest Chainlink feeds report once a day. */
    private static final Duration MAX_AGE = Duration.ofHours(25);

    private static final Duration MAX_INTERVAL = Duration.ofSeconds(30);
    private static final int CENTS = 2;

    private final Map<Feed, LiveChain.Price> latest = new ConcurrentHashMap<>();

    private record Feed(String network, Id address) {}

    /** Dollars as decimal text: the total to the cent, the price as the feed gave it. */
    public record Value(
            @Nullable String total,
            @Nullable String price,
            @Nullable Instant updatedAt) {
        public static final Value UNKNOWN = new Value(null, null, null);
    }

    public Value value(IndexedNetwork network, @Nullable Id feed, BigInteger amount, int decimals) {
        LiveChain.Price price = feed == null ? null : latest.get(new Feed(network.id(), feed));
        if (price == null || price.updatedAt().plus(MAX_AGE).isBefore(Instant.now())) {
            return Value.UNKNOWN;
        }
        return new Value(
                new BigDecimal(amount, decimals)
                        .multiply(price.usd())
                        .setScale(CENTS, RoundingMode.HALF_EVEN)
                        .toPlainString(),
                price.usd().stripTrailingZeros().toPlainString(),
                price.updatedAt());
    }

    void start(@Observes StartupEvent startup, IndexedNetworks networks, NetworkJobs jobs) {
        for (IndexedNetwork network : networks.all()) {
            Duration interval =
                    Collections.min(List.of(MAX_INTERVAL, network.settings().refreshInterval()));
            Stream.concat(
                            Stream.ofNullable(network.nativeToken().priceFeed()),
                            network.tokens().stream().flatMap(token -> Stream.ofNullable(token.priceFeed())))
                    .distinct()
                    .forEach(feed -> jobs.schedule(
                            "Reading the price feed " + feed, network, interval, () -> read(network, feed)));
        }
    }

    private Uni<Void> read(IndexedNetwork network, Id address) {
        Feed feed = new Feed(network.id(), address);
        return network.live()
                .price(address)
                .invoke(price -> price.ifPresentOrElse(known -> latest.put(feed, known), () -> latest.remove(feed)))
                .replaceWithVoid();
    }
}
