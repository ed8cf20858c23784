package io.keystead.acceptance.signer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.Server;
import io.keystead.testbed.NodeRpc;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Has the stack's chain mine a block only after each of one wallet's sends in its pool has been sped up. So a client always
 * polls for a while, and always for a hash that no block will have.
 */
final class SlowChain {
    private final NodeRpc node;
    private final Server server;
    private final String walletId;
    private final Set<String> spedUp = new HashSet<>();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> mining;

    SlowChain(NodeRpc node, Server server, String walletId) {
        this.node = node;
        this.server = server;
        this.walletId = walletId;
        node.rpc("evm_setAutomine", false);
        mining = thread.scheduleWithFixedDelay(this::step, 0, 200, TimeUnit.MILLISECONDS);
    }

    private void step() {
        List<String> pooled = node.rpc("txpool_content").path("pending").findValuesAsText("hash");
        if (pooled.isEmpty()) {
            return;
        }
        boolean ready = true;
        for (JsonNode sent : server.get("/transactions?state=sent&wallet_id=" + walletId)
                .ok()
                .get("data")) {
            String id = sent.get("id").asText();
            if (spedUp.add(id)) {
                server.post("/transactions/" + id + "/speed_up");
            }
            ready &= !pooled.contains(sent.at("/hashes/0").asText());
        }
        if (ready) {
            node.rpc("evm_mine");
        }
    }

    void close() throws InterruptedException, ExecutionException {
        try {
            if (mining.isDone()) {
                mining.get();
            }
        } finally {
            thread.shutdown();
            assertThat(thread.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
            node.rpc("evm_setAutomine", true);
        }
    }
}
