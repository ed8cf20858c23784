package io.keystead.indexer.metadata;

import io.keystead.evm.Text;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.IndexerSettings;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Downloads collectibles' images into a cache of bounded size, so that no user's browser has to contact their hosts. */
@Singleton
class ImageQueue {
    static final int MAX_BYTES = 2 * 1024 * 1024;

    private static final Logger LOG = Logger.getLogger(ImageQueue.class);
    private static final int BATCH_SIZE = 8;
    private static final int MAX_ATTEMPTS = 4;

    /** What a row counts as at least, so that the size of the cache also bounds the number of rows. */
    private static final int MIN_ROW_BYTES = 32 * 1024;

    private final Pool database;
    private final Downloader downloader;

    /** {@code until} changes if the image is queued again meanwhile, and then this job stores nothing. */
    private record Job(Id contract, BigInteger tokenId, String link, int attempt, Instant until) {}

    ImageQueue(Pool database, Vertx vertx) {
        this.database = database;
        this.downloader = Downloader.ofPublicHosts(vertx);
    }

    /**
     * Follows a document that has just been read. Fetching now, and not when the owner looks, keeps the moment of that look
     * from the host. An index of a whole chain would download every image on it, so it only renews those that it has.
     */
    Uni<Integer> renew(IndexedNetwork network, Id contract, BigInteger tokenId, @Nullable String link) {
        String item = "network = $1 and contract = $2 and token_id = $3";
        if (link == null || DataUris.isDataUri(link) || network.settings().imageCacheMiB() == 0) {
            return Sql.update(
                    database, "delete from nft_images where " + item, network.id(), contract.bytes(), tokenId);
        }
        String again = "set link = $4, attempts = 0, due_at = now()";
        String statement = network.settings().follow() == IndexerSettings.Follow.ALL
                ? "update nft_images " + again + " where " + item
                : "insert into nft_images (network, contract, token_id, link) values ($1, $2, $3, $4)"
                        + " on conflict (network, contract, token_id) do update " + again;
        return Sql.update(database, statement, network.id(), contract.bytes(), tokenId, link);
    }

    /** Returns true after a full batch, since more may be waiting. */
    Uni<Boolean> fetchBatch(IndexedNetwork network) {
        return claim(network)
                .chain(jobs -> jobs.isEmpty()
                        ? Uni.createFrom().item(false)
                        : Sequence.together(jobs, job -> run(network, job))
                                .chain(() -> evict(network))
                                .replaceWith(jobs.size() == BATCH_SIZE));
    }

    /** Claiming sets the time of the next attempt (1, 4, 16... minutes on). What a caller waits for goes first. */
    private Uni<List<Job>> claim(IndexedNetwork network) {
        return Sql.list(
                database,
                """
                update nft_images set attempts = attempts + 1, due_at = now() + 4 ^ least(attempts, 5) * interval '1 minute'
                where (network, contract, token_id) in (
                    select network, contract, token_id from nft_images where network = $1 and due_at <= now()
                    order by asked_at desc nulls last, due_at limit $2 for update skip locked)
                returning contract, token_id, link, attempts, due_at
                """,
                row -> new Job(
                        Ids.read(row, "contract"),
                        Sql.integer(row, "token_id"),
                        row.getString("link"),
                        row.getInteger("attempts"),
                        Sql.instant(row, "due_at")),
                network.id(),
                BATCH_SIZE);
    }

    private Uni<Integer> run(IndexedNetwork network, Job job) {
        IndexerSettings settings = network.settings();
        return Uni.createFrom()
                .item(() -> MetadataLocation.remote(job.link(), settings.ipfsGateway(), settings.privateIpfsGateway()))
                .chain(remote -> downloader.download(remote, "image/png, image/jpeg, image/gif, image/webp", MAX_BYTES))
                .chain(content -> finish(network, job, RasterImage.mediaType(content), content))
                .onFailure()
                .recoverWithUni(failure -> {
                    LOG.debugf(
                            "No image for token %s of %s: %s",
                            job.tokenId(), job.contract(), Text.printable(failure.toString(), 200));
                    return failure instanceof UnusableMetadataException || job.attempt() >= MAX_ATTEMPTS
                            ? finish(network, job, null, null)
                            : Uni.createFrom().item(0);
                });
    }

    private Uni<Integer> finish(
            IndexedNetwork network, Job job, @Nullable String mediaType, byte @Nullable [] content) {
        return Sql.update(
                database, """
                update nft_images set media_type = $4, content = $5, due_at = null
                where network = $1 and contract = $2 and token_id = $3 and due_at = $6
                """, network.id(), job.contract().bytes(), job.tokenId(), mediaType, content, job.until());
    }

    /** What nobody has asked for goes first, so a flood of unwanted tokens does not push out what people look at. */
    private Uni<Integer> evict(IndexedNetwork network) {
        return Sql.update(
                database, """
                delete from nft_images where ctid = any (array (
                    select ctid from (
                        select ctid, sum(greatest(octet_length(content), $3)) over (
                            order by asked_at desc nulls last, queued_at desc rows unbounded preceding) as total
                        from nft_images where network = $1) ranked
                    where total > $2))
                """, network.id(), network.settings().imageCacheMiB() * 1024L * 1024, MIN_ROW_BYTES);
    }
}
