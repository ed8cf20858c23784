package io.keystead.signing.sending;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.sending.relayers.FundingNeeds;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.keystead.signing.sending.relayers.TopUpRequests;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Wakes a funding key's queue when relayers seem to need funds that it has. It makes no node call. */
@Singleton
class TopUpWatcher {
    /** A replica of the previous release may take the wake, and do nothing with it. */
    private static final Duration ASK_AGAIN_AFTER = Duration.ofSeconds(30);

    private record Asked(List<KeyIdentity> relayers, Instant at) {}

    private final Settings settings;
    private final Pool database;
    private final RelayerPool relayers;
    private final Map<String, Asked> asked = new ConcurrentHashMap<>();

    TopUpWatcher(Settings settings, Pool database, RelayerPool relayers) {
        this.settings = settings;
        this.database = database;
        this.relayers = relayers;
    }

    @Scheduled(identity = "Asking for top-ups", every = "1s", concurrentExecution = SKIP)
    Uni<Void> ask() {
        return Sequence.forEach(
                settings.allNetworks(),
                network -> relayers.funding(network)
                        .<Uni<?>>map(funding -> ask(network, funding))
                        .orElse(Uni.createFrom().voidItem()));
    }

    private Uni<?> ask(AnyNetwork network, FundingNeeds funding) {
        List<KeyIdentity> needy = funding.believedPayable();
        Asked last = asked.get(network.id());
        if (last != null
                && last.relayers().equals(needy)
                && last.at().plus(ASK_AGAIN_AFTER).isAfter(Instant.now())) {
            return Uni.createFrom().voidItem();
        }
        Uni<?> request = needy.isEmpty()
                ? Uni.createFrom().voidItem()
                : TopUpRequests.add(database, needy)
                        .chain(() -> QueueWakes.afterCommit(database, network, funding.fundingKey()));
        return request.invoke(() -> asked.put(network.id(), new Asked(needy, Instant.now())));
    }
}
