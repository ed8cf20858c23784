package io.keystead.indexer.store;

import java.sql.Array;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The blocks whose traces are still to be read. */
public final class UntracedBlockTable {
    private final JdbcSession session;
    private final String network;

    /** {@code remaining} has the positions of the transactions that are still to be traced, or is null for all of them. */
    public record Untraced(long number, @Nullable List<Integer> remaining) {}

    UntracedBlockTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    public void add(List<Long> blocks) {
        if (!blocks.isEmpty()) {
            session.update(
                    "insert into untraced_blocks select ?, unnest(?) on conflict do nothing",
                    network,
                    new JdbcSession.Column("int8", blocks));
        }
    }

    /** Counts an attempt at the block that has had the fewest. The newest goes first, as nodes prune the oldest first. */
    public Optional<Untraced> next(long through) {
        return session.first(
                """
                update untraced_blocks set attempts = attempts + 1 where (network, block_number) = (
                    select network, block_number from untraced_blocks where network = ? and block_number <= ?
                    order by attempts, block_number desc limit 1)
                returning block_number, remaining
                """,
                row -> {
                    Array remaining = row.getArray(2);
                    return new Untraced(
                            row.getLong(1), remaining == null ? null : List.of((Integer[]) remaining.getArray()));
                },
                network,
                through);
    }

    /** Notes which transactions remain, and removes a block that has none. Returns false if a reorg has removed it already. */
    public boolean keepOnly(long block, List<Integer> remaining) {
        int rows = remaining.isEmpty()
                ? session.update("delete from untraced_blocks where network = ? and block_number = ?", network, block)
                : session.update(
                        "update untraced_blocks set remaining = ? where network = ? and block_number = ?",
                        new JdbcSession.Column("int4", remaining),
                        network,
                        block);
        return rows > 0;
    }

    public void removeAfter(long block) {
        session.update("delete from untraced_blocks where network = ? and block_number > ?", network, block);
    }

    /** Returns how many were given up. */
    public int removeOlderThan(Duration age) {
        return session.update(
                "delete from untraced_blocks where network = ? and created_at < now() - ? * interval '1 ms'",
                network,
                age.toMillis());
    }

    public long count() {
        return session.first("select count(*) from untraced_blocks where network = ?", row -> row.getLong(1), network)
                .orElseThrow();
    }
}
