package io.keystead.indexer.store;

import io.keystead.indexer.chain.BlockRef;
import java.util.List;
import java.util.Optional;

/**
 * The recent blocks that stored rows depend on, which are compared with the chain to detect a reorg. The genesis block
 * is kept too, to detect that the whole chain was replaced.
 */
public final class CheckpointTable {
    static final int KEPT = 1024;

    private final JdbcSession session;
    private final String network;

    CheckpointTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /** The highest checkpoints at or below a height, highest first. */
    public List<BlockRef> downFrom(long number, int limit) {
        return session.list(
                "select * from checkpoints where network = ? and block_number <= ? order by block_number desc limit ?",
                row -> new BlockRef(
                        row.getLong("block_number"),
                        JdbcSession.id(row, "block_hash"),
                        JdbcSession.id(row, "parent_hash"),
                        row.getLong("block_time"),
                        row.getLong("contents")),
                network,
                number,
                limit);
    }

    public Optional<BlockRef> atOrBelow(long number) {
        return downFrom(number, 1).stream().findFirst();
    }

    public Optional<BlockRef> at(long number) {
        return atOrBelow(number).filter(block -> block.number() == number);
    }

    /** Zero if the chain has only its genesis block. */
    public long lowestAfterGenesis() {
        return session.first(
                        "select min(block_number) from checkpoints where network = ? and block_number > 0",
                        row -> row.getLong(1),
                        network)
                .orElseThrow();
    }

    public void add(List<BlockRef> blocks) {
        session.update(
                "insert into checkpoints select ?, * from unnest(?, ?, ?, ?, ?) on conflict do nothing",
                network,
                JdbcSession.Column.of("int8", blocks, BlockRef::number),
                JdbcSession.Column.of("bytea", blocks, BlockRef::hash),
                JdbcSession.Column.of("bytea", blocks, BlockRef::parentHash),
                JdbcSession.Column.of("int8", blocks, BlockRef::time),
                JdbcSession.Column.of("int8", blocks, BlockRef::contents));
        session.update("""
                delete from checkpoints where network = ? and block_number > 0 and block_number <=
                    (select block_number from checkpoints where network = ? order by block_number desc offset ? limit 1)
                """, network, network, KEPT);
    }

    public void removeAfter(long number) {
        session.update("delete from checkpoints where network = ? and block_number > ?", network, number);
    }
}
