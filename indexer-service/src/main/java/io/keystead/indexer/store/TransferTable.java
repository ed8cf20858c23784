package io.keystead.indexer.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The transfer history. It has no unique index, which would slow every write. Instead the follower, which is the only
 * writer, checks for duplicates.
 */
public final class TransferTable {
    private static final String COLUMNS = "transfers (block_number, block_time, txn_index, log_index, batch_index,"
            + " standard, network, block_hash, txn_hash, contract, sender, recipient, token_id, amount)";

    private final JdbcSession session;
    private final String network;

    private record Position(long block, Id txnHash, int logIndex, int batchIndex) {
        static Position of(Transfer transfer) {
            Transfer.Origin origin = transfer.origin();
            return new Position(origin.blockNumber(), origin.txnHash(), origin.logIndex(), transfer.batchIndex());
        }
    }

    TransferTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /** Adds the transfers that are not stored yet, and returns those. They must be in the order of their blocks. */
    public List<Transfer> add(List<Transfer> transfers) {
        if (transfers.isEmpty()) {
            return transfers;
        }
        byte[] name = network.getBytes(UTF_8);
        List<Transfer> added = unstored(transfers);
        session.copy(
                COLUMNS,
                added,
                (transfer, out) -> out.row(14)
                        .int8(transfer.origin().blockNumber())
                        .int8(transfer.origin().blockTime())
                        .int4(transfer.origin().txnIndex())
                        .int4(transfer.origin().logIndex())
                        .int4(transfer.batchIndex())
                        .int2(transfer.standard().code())
                        .raw(name)
                        .id(transfer.origin().blockHash())
                        .id(transfer.origin().txnHash())
                        .id(transfer.contract())
                        .id(transfer.sender())
                        .id(transfer.recipient())
                        .numeric(transfer.tokenId())
                        .numeric(transfer.amount()));
        return added;
    }

    /** Deletes the transfers after a block, and returns how many there were. */
    public int removeAfter(long block) {
        return session.update("delete from transfers where network = ? and block_number > ?", network, block);
    }

    private List<Transfer> unstored(List<Transfer> transfers) {
        long highest = session.first(
                        "select coalesce(max(block_number), -1) from transfers where network = ?",
                        row -> row.getLong(1),
                        network)
                .orElseThrow();
        if (transfers.get(0).origin().blockNumber() > highest) {
            return transfers;
        }
        Set<Position> stored = new HashSet<>(session.list(
                """
                select block_number, txn_hash, log_index, batch_index from transfers
                where network = ? and block_number = any(?) and txn_hash = any(?)
                """,
                row -> new Position(row.getLong(1), Id.wrap(row.getBytes(2)), row.getInt(3), row.getInt(4)),
                network,
                new JdbcSession.Column(
                        "int8",
                        transfers.stream()
                                .map(each -> each.origin().blockNumber())
                                .distinct()
                                .toList()),
                JdbcSession.Column.ids(transfers.stream()
                        .map(each -> each.origin().txnHash())
                        .distinct()
                        .toList())));
        return transfers.stream()
                .filter(each -> !stored.contains(Position.of(each)))
                .toList();
    }
}
