package io.keystead.indexer.metadata;

import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.indexer.networks.NetworkJobs;
import io.keystead.platform.background.Sequence;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Runs the metadata's jobs on every replica. They are separate, so that a slow node or server delays only its own. */
@Singleton
class MetadataJobs {
    private final NetworkJobs jobs;

    MetadataJobs(NetworkJobs jobs) {
        this.jobs = jobs;
    }

    void start(
            @Observes StartupEvent startup,
            IndexedNetworks networks,
            MetadataBudgets budgets,
            ContractQueue contracts,
            MetadataQueue documents,
            ImageQueue images,
            StoredContracts stored) {
        for (IndexedNetwork network : networks.all()) {
            drain("Queueing metadata", network, () -> budgets.admitBatch(network));
            drain("Describing contracts", network, () -> contracts.describeBatch(network));
            documents.startCounting(network);
            drain("Fetching metadata", network, () -> documents.fetchBatch(network));
            drain("Fetching images", network, () -> images.fetchBatch(network));
            // Old verdicts are revised only once, or two replicas with different settings would never agree.
            var firstPass = new AtomicBoolean(true);
            drain(
                    "Marking spam",
                    network,
                    () -> stored.judgeBatch(network, firstPass.get())
                            .invoke(more -> firstPass.compareAndSet(true, more)));
        }
    }

    private void drain(String name, IndexedNetwork network, Supplier<Uni<Boolean>> batch) {
        jobs.schedule(name, network, network.followerConfig().pollInterval(), () -> Sequence.repeatWhileTrue(batch));
    }
}
