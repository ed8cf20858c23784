package io.keystead.indexer.store;

import io.keystead.indexer.chain.BlockRef;
import java.time.Duration;
import java.util.Optional;

/** How far the network has been read. */
public final class CursorTable {
    private final JdbcSession session;
    private final String network;

    /** {@code block} is the last indexed block, or {@code firstBlock - 1} if there is none yet. */
    public record Cursor(boolean followsAll, long firstBlock, long block) {}

    CursorTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    public Optional<Cursor> read() {
        return session.first(
                "select follows_all, first_block, block_number from cursors where network = ?",
                row -> new Cursor(row.getBoolean(1), row.getLong(2), row.getLong(3)),
                network);
    }

    public void startAt(long firstBlock, boolean followsAll, long head) {
        session.update("""
                insert into cursors (network, follows_all, first_block, block_number, head_number) values (?, ?, ?, ?, ?)
                on conflict (network) do update set follows_all = excluded.follows_all, first_block = excluded.first_block,
                    block_number = excluded.block_number, block_hash = null, head_number = excluded.head_number
                """, network, followsAll, firstBlock, firstBlock - 1, head);
    }

    public void stopFollowingAll() {
        session.update("update cursors set follows_all = false where network = ?", network);
    }

    public void moveTo(BlockRef block, long head) {
        session.update(
                "update cursors set block_number = ?, block_hash = ?, head_number = ? where network = ?",
                block.number(),
                block.hash(),
                head,
                network);
    }

    public boolean isRefreshDue(Duration interval) {
        return session.first(
                        "select refreshed_at < now() - ? * interval '1 ms' from cursors where network = ?",
                        row -> row.getBoolean(1),
                        interval.toMillis(),
                        network)
                .orElse(false);
    }

    public void markRefreshed() {
        session.update("update cursors set refreshed_at = now() where network = ?", network);
    }
}
