package io.keystead.indexer.metadata;

import io.keystead.evm.Text;
import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.IndexerSettings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Fetches the metadata that followers have queued. Every replica takes a share, and no balance waits for it. */
@Singleton
class MetadataQueue {
    private static final Logger LOG = Logger.getLogger(MetadataQueue.class);
    private static final int BATCH_SIZE = 16;
    private static final int MAX_ATTEMPTS = 6;
    private static final int RETRY_TURN = 1_000;

    private final Pool database;
    private final Downloader downloader;
    private final ImageQueue images;
    private final MeterRegistry metrics;

    /** {@code until} changes if the item is queued again meanwhile, and then this job stores nothing. */
    private record Job(Id contract, TokenStandard standard, BigInteger tokenId, int attempt, Instant until) {}

    MetadataQueue(Pool database, Vertx vertx, ImageQueue images, MeterRegistry metrics) {
        this.database = database;
        this.downloader = Downloader.ofPublicHosts(vertx);
        this.images = images;
        this.metrics = metrics;
    }

    /** A counter that began with its first count would show Prometheus no increase. */
    void startCounting(IndexedNetwork network) {
        List.of("stored", "failed").forEach(outcome -> fetches(network, outcome));
    }

    /** Returns true after a full batch, since more may be waiting. */
    Uni<Boolean> fetchBatch(IndexedNetwork network) {
        return claim(network)
                .chain(jobs -> Multi.createFrom()
                        .iterable(jobs)
                        .onItem()
                        .transformToUniAndMerge(job -> run(network, job))
                        .collect()
                        .last()
                        .replaceWith(jobs.size() == BATCH_SIZE));
    }

    /**
     * Claiming sets the time of the next attempt (1, 4, 16... minutes on), so a replica that dies loses no job. That
     * attempt goes behind all first ones.
     */
    private Uni<List<Job>> claim(IndexedNetwork network) {
        return Sql.list(
                database,
                """
                update nft_metadata set attempts = attempts + 1, due_at = now() + 4 ^ least(attempts, 5) * interval '1 minute',
                    turn = greatest(turn, $3)
                where (network, contract, token_id) in (
                    select network, contract, token_id from nft_metadata where network = $1 and due_at <= now()
                    order by turn, due_at limit $2 for update skip locked)
                returning contract, standard, token_id, attempts, due_at
                """,
                row -> new Job(
                        Ids.read(row, "contract"),
                        TokenStandard.ofCode(row.getShort("standard")),
                        Sql.integer(row, "token_id"),
                        row.getInteger("attempts"),
                        Sql.instant(row, "due_at")),
                network.id(),
                BATCH_SIZE,
                RETRY_TURN);
    }

    private Counter fetches(IndexedNetwork network, String outcome) {
        return metrics.counter("keystead.indexer.metadata.fetches", "network", network.name(), "outcome", outcome);
    }

    private Uni<Integer> run(IndexedNetwork network, Job job) {
        return fetch(network, job).onItemOrFailure().transformToUni((document, failure) -> {
            fetches(network, failure == null ? "stored" : "failed").increment();
            if (failure == null) {
                return finish(network, job, Json.text(document))
                        .chain(stored -> stored == 0
                                ? Uni.createFrom().item(0)
                                : images.renew(network, job.contract(), job.tokenId(), document.image()));
            }
            LOG.debugf(
                    "No metadata for token %s of %s: %s",
                    job.tokenId(), job.contract(), Text.printable(failure.toString(), 200));
            // An outage of our own node is no fault of the token's, and never uses up its attempts.
            boolean hopeless = failure instanceof UnusableMetadataException
                    || (job.attempt() >= MAX_ATTEMPTS && !(failure instanceof NodeException));
            return hopeless ? finish(network, job, null) : Uni.createFrom().item(0);
        });
    }

    private Uni<TokenMetadata> fetch(IndexedNetwork network, Job job) {
        IndexerSettings settings = network.settings();
        return network.live()
                .metadataUri(job.contract(), job.standard(), job.tokenId())
                .map(uri -> uri.orElseThrow(() -> new UnusableMetadataException("the contract gives no URI")))
                .chain(uri -> Contexts.offload(
                        () -> MetadataLocation.of(uri, settings.ipfsGateway(), settings.privateIpfsGateway())))
                .chain(location -> location instanceof MetadataLocation.Remote remote
                        ? downloader.download(remote)
                        : Uni.createFrom().item(((MetadataLocation.Inline) location).text()))
                .map(text -> MetadataDocuments.read(job.tokenId(), text, Instant.now()));
    }

    /** With no new document, the last good one stays. */
    private Uni<Integer> finish(IndexedNetwork network, Job job, @Nullable String document) {
        return Sql.update(database, """
                update nft_metadata set document = coalesce($4, document), due_at = null, updated_at = now()
                where network = $1 and contract = $2 and token_id = $3 and due_at = $5
                """, network.id(), job.contract().bytes(), job.tokenId(), document, job.until());
    }
}
