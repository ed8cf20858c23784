package io.keystead.indexer.store;

import io.keystead.indexer.chain.BlockRef;
import java.util.List;
import java.util.Optional;

/** The latest blocks that stored rows depend on, and the chain's first, which tells when a chain was replaced. */
public final class CheckpointTable {
    static final int KEPT = 1024;

    private final Session session;
    private final String network;

    CheckpointTable(Session session, String network) {
        this.session = session;
        this.network = network;
    }

    /** The highest checkpoints at or below a height, highest first. */
    public List<BlockRef> downFrom(long number, int limit) {
        return session.list(
                "select * from checkpoints where network = ? and block_number <= ? order by block_number desc limit ?",
                row -> new BlockRef(
                        row.getLong("block_number"),
                        Session.id(row, "block_hash"),
                        Session.id(row, "parent_hash"),
                        row.getLong("block_time"),
                        row.getLong("contents")),
                network,
                number,
                limit);
    }

    public Optional<BlockRef> atOrBelow(long number) {
        return downFrom(number, 1).stream().findFirst();
    }

    public void add(List<BlockRef> blocks) {
        session.update(
                "insert into checkpoints select ?, * from unnest(?, ?, ?, ?, ?) on conflict do nothing",
                network,
                Session.Column.of("int8", blocks, BlockRef::number),
                Session.Column.of("bytea", blocks, BlockRef::hash),
                Session.Column.of("bytea", blocks, BlockRef::parentHash),
                Session.Column.of("int8", blocks, BlockRef::time),
                Session.Column.of("int8", blocks, BlockRef::contents));
        session.update("""
                delete from checkpoints where network = ? and block_number > 0 and block_number <=
                    (select block_number from checkpoints where network = ? order by block_number desc offset ? limit 1)
                """, network, network, KEPT);
    }

    public void removeAfter(long number) {
        session.update("delete from checkpoints where network = ? and block_number > ?", network, number);
    }
}
