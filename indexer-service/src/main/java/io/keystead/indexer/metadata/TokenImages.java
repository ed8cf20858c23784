package io.keystead.indexer.metadata;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Gives a collectible's image from the cache. A caller names an item and never a URL, and no request waits for a download
 * or causes a second one.
 */
@Singleton
public class TokenImages {
    private static final Image PENDING = new Image(State.PENDING, null);
    private static final Image NONE = new Image(State.NONE, null);

    private final Pool database;

    /** {@code image} is a data: URI. */
    public record Image(State state, @Nullable String image) {}

    public enum State {
        @JsonProperty("ready")
        READY,
        @JsonProperty("pending")
        PENDING,
        @JsonProperty("none")
        NONE
    }

    TokenImages(Pool database) {
        this.database = database;
    }

    public Uni<Image> of(IndexedNetwork network, Id contract, BigInteger tokenId) {
        return Sql.first(database, """
                        with touched as (
                            update nft_images set asked_at = now() where network = $1 and contract = $2 and token_id = $3
                            and (asked_at is null or asked_at < now() - interval '1 hour'))
                        select document, n.due_at is not null as document_due, link, media_type, content,
                            i.due_at is not null as image_due
                        from nft_metadata n left join nft_images i using (network, contract, token_id)
                        where network = $1 and contract = $2 and token_id = $3
                        """, row -> row, network.id(), contract.bytes(), tokenId)
                .chain(found -> found.map(row -> answer(network, contract, tokenId, row))
                        .orElse(Uni.createFrom().item(NONE)));
    }

    private Uni<Image> answer(IndexedNetwork network, Id contract, BigInteger tokenId, Row row) {
        String mediaType = row.getString("media_type");
        if (mediaType != null) {
            return Contexts.compute(() -> ready(mediaType, Sql.bytes(row, "content")));
        }
        if (row.getString("link") != null) {
            return Uni.createFrom().item(row.getBoolean("image_due") ? PENDING : NONE);
        }
        String document = row.getString("document");
        if (document == null) {
            return Uni.createFrom().item(row.getBoolean("document_due") ? PENDING : NONE);
        }
        String link = Json.readTrusted(document, TokenMetadata.class).image();
        if (link != null && DataUris.isDataUri(link)) {
            return Contexts.compute(() -> inline(link));
        }
        if (link == null || network.settings().imageCacheMiB() == 0) {
            return Uni.createFrom().item(NONE);
        }
        return Sql.update(database, """
                        insert into nft_images (network, contract, token_id, link, asked_at) values ($1, $2, $3, $4, now())
                        on conflict do nothing
                        """, network.id(), contract.bytes(), tokenId, link)
                .replaceWith(PENDING);
    }

    private static Image inline(String link) {
        try {
            byte[] content = DataUris.bytes(link);
            return ready(RasterImage.mediaType(content), content);
        } catch (UnusableMetadataException e) {
            return NONE;
        }
    }

    private static Image ready(String mediaType, byte[] content) {
        return new Image(
                State.READY,
                "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(content));
    }
}
