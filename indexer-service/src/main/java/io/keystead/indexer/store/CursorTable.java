package io.keystead.indexer.store;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.NativeTransfers;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far the network has been read. */
public final class CursorTable {
    private final JdbcSession session;
    private final String network;

    /**
     * The network's row.
     *
     * @param block the last indexed block, or {@code firstBlock - 1} if there is none yet
     * @param historyFrom the node had pruned the blocks before this one
     * @param depositsFrom transfers in earlier blocks are not deposits
     * @param tracedLately whether the node has given traces within the last day
     */
    public record Cursor(
            boolean followsAll,
            long firstBlock,
            long block,
            long head,
            long historyFrom,
            long depositsFrom,
            long unreadDepositsFrom,
            boolean movedByEarlierRelease,
            boolean tracedLately) {}

    public record Position(long block, @Nullable Id hash) {}

    CursorTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    public Optional<Cursor> read() {
        return session.first(
                """
                select follows_all, first_block, block_number, head_number, history_from, deposits_from,
                    greatest(deposits_from, deposits_through + 1),
                    deposits_from is null or (deposits_block, deposits_hash) is distinct from (block_number, block_hash),
                    traced_at > now() - interval '1 day'
                from cursors where network = ?
                """,
                row -> new Cursor(
                        row.getBoolean(1),
                        row.getLong(2),
                        row.getLong(3),
                        row.getLong(4),
                        row.getLong(5),
                        row.getLong(6),
                        row.getLong(7),
                        row.getBoolean(8),
                        row.getBoolean(9)),
                network);
    }

    /** Deposits begin at {@code depositsFrom}, unless they began earlier. */
    public void startAt(long firstBlock, boolean followsAll, long depositsFrom, long head) {
        session.update("""
                insert into cursors (network, follows_all, first_block, block_number, deposits_block, deposits_from, head_number)
                values (?, ?, ?, ?, ?, ?, ?)
                on conflict (network) do update set
                    follows_all = excluded.follows_all, first_block = excluded.first_block,
                    block_number = excluded.block_number, block_hash = null, head_number = excluded.head_number,
                    deposits_block = excluded.deposits_block, deposits_hash = null, history_from = 0,
                    deposits_from = least(cursors.deposits_from, excluded.deposits_from),
                    deposits_through = greatest(cursors.deposits_through, cursors.block_number),
                    native_from = null, internal_from = null
                """, network, followsAll, firstBlock, firstBlock - 1, firstBlock - 1, depositsFrom, head);
    }

    public void stopFollowingAll() {
        session.update("update cursors set follows_all = false where network = ?", network);
    }

    public void sawHead(long head) {
        session.update("update cursors set head_number = ? where network = ?", head, network);
    }

    public void moveTo(BlockRef block, long head) {
        session.update(
                "update cursors set block_number = ?, block_hash = ?, deposits_block = ?, deposits_hash = ?, head_number = ? where network = ?",
                block.number(),
                block.hash(),
                block.number(),
                block.hash(),
                head,
                network);
    }

    /** Moves forward over blocks that were just read, and notes from where their native transfers are whole. */
    public void advanceTo(BlockRef block, long head, @Nullable NativeTransfers natives) {
        session.update(
                """
                update cursors set block_number = next.number, block_hash = next.hash, head_number = next.head,
                    deposits_block = next.number, deposits_hash = next.hash, native_source = next.source,
                    traced_at = case when next.source = 'traces' and next.number > 0 then now() else traced_at end,
                    native_from = case when next.source is not null then least(native_from, block_number + 1) end,
                    internal_from = case
                        when next.source is null or next.source = 'transactions' then null
                        when next.gap >= 0 then next.gap + 1
                        else least(internal_from, block_number + 1) end
                from (select ?::int8, ?::bytea, ?::int8, ?::text, ?::int8) next (number, hash, head, source, gap)
                where network = ?
                """,
                block.number(),
                block.hash(),
                head,
                natives == null ? null : natives.source().name().toLowerCase(Locale.ROOT),
                natives == null ? -1 : natives.lastWithoutInternal(),
                network);
    }

    /** Gives up the blocks before this one. */
    public void skipTo(long firstKept) {
        session.update("""
                update cursors set block_number = ?, block_hash = null, deposits_block = ?, deposits_hash = null,
                    history_from = ?, native_from = null, internal_from = null
                where network = ?
                """, firstKept - 1, firstKept - 1, firstKept, network);
    }

    /** Where this release last left the cursor, or null if it never has. */
    public @Nullable Position positionOfDeposits() {
        return session.first(
                        "select deposits_block, deposits_hash from cursors where network = ? and deposits_from is not null",
                        row -> new Position(row.getLong(1), JdbcSession.optionalId(row, "deposits_hash")),
                        network)
                .orElse(null);
    }

    /** Goes on from where the cursor is, whichever release left it there. */
    public void adopt() {
        session.update("""
                update cursors set deposits_block = block_number, deposits_hash = block_hash,
                    deposits_from = coalesce(deposits_from, greatest(block_number, head_number) + 1)
                where network = ?
                """, network);
    }
}
