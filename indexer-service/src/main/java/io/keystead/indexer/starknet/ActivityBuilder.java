package io.keystead.indexer.starknet;

import static java.util.Objects.requireNonNull;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.Announcements;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.MetadataChange;
import io.keystead.indexer.chain.Transfer;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.EventPage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decodes events as their pages come, so that only what they announce stays in memory. They must be in chain order. */
final class ActivityBuilder {
    static final int MAX_BATCH_IDS_PER_BLOCK = 20_000;

    private final List<Transfer> transfers = new ArrayList<>();
    private final List<Announcements.Unconfirmed> ambiguous = new ArrayList<>();
    private final List<MetadataChange> changes = new ArrayList<>();
    private final Map<Felt, Integer> transactionsOfBlock = new HashMap<>();
    private long block = -1;
    private int logIndex;
    private int batchIds;
    private int skipped;

    /** The number of the last event's block, or -1. */
    long block() {
        return block;
    }

    int size() {
        return transfers.size() + ambiguous.size() + changes.size() + skipped;
    }

    void add(EventPage.Emitted event, BlockRef in) {
        if (in.number() != block) {
            block = in.number();
            transactionsOfBlock.clear();
            logIndex = 0;
            batchIds = 0;
        }
        // Only transfers are numbered, so that they keep the positions under which they are stored.
        if (ChangeEvents.isChange(event)) {
            ChangeEvents.read(event).ifPresent(changes::add);
            return;
        }
        transactionsOfBlock.putIfAbsent(event.transaction(), transactionsOfBlock.size());
        int txnIndex = requireNonNull(transactionsOfBlock.get(event.transaction()));
        List<Transfer> read = TransferEvents.read(
                event,
                new Transfer.Origin(
                        block, in.hash(), in.time(), FeltIds.id(event.transaction()), txnIndex, logIndex++));
        batchIds += read.size() > 1 ? read.size() : 0;
        if (read.isEmpty() || (read.size() > 1 && batchIds > MAX_BATCH_IDS_PER_BLOCK)) {
            skipped++;
        } else if (TransferEvents.isAmbiguous(event)) {
            ambiguous.add(new Announcements.Unconfirmed(Announcements.Form.UNINDEXED, read.get(0), BigInteger.ONE));
        } else {
            transfers.addAll(read);
        }
    }

    Activity through(BlockRef last) {
        return new Activity(transfers, List.of(), skipped, last)
                .withAnnouncements(new Announcements(ambiguous, changes));
    }
}
