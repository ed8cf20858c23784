package io.keystead.indexer.evm;

import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.indexer.chain.Id;
import java.util.Set;

/** Finds how many blocks a node lets one {@code eth_getLogs} of a backfill cover. */
public final class LogRangeProbe {
    private LogRangeProbe() {}

    /** Narrows the range as {@link RangeLogs} does. It answers 1 if even two blocks are refused, since one is read by hash. */
    public static long widest(RpcClient rpc, Id account, long head, long most) {
        LogFilter filter = LogFilter.naming(Set.of(account)).get(0);
        var size = new RangeSize();
        for (long span = most; span > 1; span = size.blocks()) {
            try {
                rpc.callRaw("eth_getLogs", filter.range(head - span + 1, head))
                        .await()
                        .indefinitely();
                return span;
            } catch (NodeException e) {
                if (!NodeException.isRefusal(e)) {
                    throw e;
                }
                size.refused(span, e.getMessage());
            }
        }
        return 1;
    }
}
