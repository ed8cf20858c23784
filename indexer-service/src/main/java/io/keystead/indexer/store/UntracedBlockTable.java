package io.keystead.indexer.store;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The blocks whose traces are still to be read. */
public final class UntracedBlockTable {
    private final JdbcSession session;
    private final String network;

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
    public Optional<Long> next() {
        return session.first("""
                update untraced_blocks set attempts = attempts + 1 where (network, block_number) = (
                    select network, block_number from untraced_blocks where network = ? order by attempts, block_number desc limit 1)
                returning block_number
                """, row -> row.getLong(1), network);
    }

    public void remove(long block) {
        session.update("delete from untraced_blocks where network = ? and block_number = ?", network, block);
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
