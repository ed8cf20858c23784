package io.keystead.signing.chains.evm;

import io.keystead.evm.Bytes;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Receipt;
import io.keystead.platform.background.Contexts;
import io.keystead.signing.sending.family.Block;
import io.smallrye.mutiny.Uni;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A network's receipts. Those of a block with many of Keystead's transactions are read in one call, for all queues. */
final class Receipts {
    /** A block's receipts are a large reply, which providers bill as several calls. */
    private static final int WORTH_A_WHOLE_BLOCK = 8;

    private static final int BLOCKS_KEPT = 8;

    private final EvmNode node;
    private final Map<String, Uni<Map<String, Receipt>>> byBlock = new LinkedHashMap<>();

    Receipts(EvmNode node) {
        this.node = node;
    }

    Uni<Optional<Receipt>> of(String hash, @Nullable Block seenIn) {
        Uni<Optional<Receipt>> alone = Uni.createFrom().deferred(() -> node.receipt(Bytes.parse(hash)));
        if (seenIn == null || seenIn.transactions().size() < WORTH_A_WHOLE_BLOCK) {
            return alone;
        }
        return Contexts.resumeHere(allOf(seenIn))
                .chain(all -> all.containsKey(hash) ? Uni.createFrom().item(Optional.of(all.get(hash))) : alone);
    }

    /** Not every node has the method, so a failure only means that each receipt is asked for by itself. */
    private synchronized Uni<Map<String, Receipt>> allOf(Block block) {
        if (byBlock.size() >= BLOCKS_KEPT && !byBlock.containsKey(block.hash())) {
            byBlock.remove(byBlock.keySet().iterator().next());
        }
        return byBlock.computeIfAbsent(
                block.hash(),
                hash -> node.rpc()
                        .call("eth_getBlockReceipts", hash)
                        .map(receipts -> receipts.valueStream()
                                .filter(receipt -> block.transactions()
                                        .contains(
                                                receipt.path("transactionHash").asText()))
                                .flatMap(receipt -> Receipt.ifMined(receipt).stream())
                                .collect(Collectors.toMap(
                                        receipt -> receipt.transactionHash().toString(), receipt -> receipt)))
                        .onFailure()
                        .recoverWithItem(Map.of())
                        .memoize()
                        .indefinitely());
    }
}
