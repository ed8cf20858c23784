package io.keystead.bench.deposits;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.bench.measure.Work;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.NodeRpc;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** Sends the run's transactions, mines and undoes them, and remembers what became of each. */
final class DepositChain {
    static final int CONFIRMATIONS = 3;

    private static final String MAX_FEE = hex(20_000_000_000L);
    private static final String TIP = hex(1_000_000_000L);

    private final NodeRpc node;
    private final String account;
    private final long firstBlock;
    private final Map<String, Sent> sent = new HashMap<>();
    private final Set<String> undoneWhenConfirmed = new HashSet<>();
    private long nonce;

    /** {@code from} is the sender that its deposits must name. */
    record Sent(Kind kind, String from) {}

    /** What a reorg does with the transactions of the blocks that it undoes. */
    enum Transactions {
        DROPPED,
        /** The earlier half is mined again at the same heights. */
        HALF_KEPT,
        /** Each is mined again a block later, if there is one. */
        MOVED
    }

    DepositChain(NodeRpc node) {
        this.node = node;
        account = node.fundedAccount();
        if (isAnvil()) {
            node.rpc("evm_setAutomine", false);
        }
        firstBlock = node.blockNumber() + 1;
        nonce = minedNonces();
    }

    boolean isAnvil() {
        return node instanceof Anvil;
    }

    String account() {
        return account;
    }

    long head() {
        return node.blockNumber();
    }

    void send(Sent what, String to, BigInteger wei, String data, long gas) {
        Map<String, String> transaction = Map.of(
                "from", account,
                "to", to,
                "value", "0x" + wei.toString(16),
                "data", data,
                "gas", hex(gas),
                "nonce", hex(nonce++),
                "maxFeePerGas", MAX_FEE,
                "maxPriorityFeePerGas", TIP);
        sent.put(node.rpc("eth_sendTransaction", transaction).asText(), what);
    }

    /** Returns once all that was sent is in a block. geth mines by its own clock. */
    void mine() {
        if (node instanceof Anvil anvil) {
            anvil.mine(1);
        }
        Work.until("the transactions to be mined", Duration.ofMinutes(1), () -> minedNonces() == nonce);
    }

    /** Replaces anvil's last blocks with as many others. */
    void reorganise(int depth, Transactions fate) {
        long first = head() - depth + 1;
        List<JsonNode> undone =
                LongStream.range(first, first + depth).mapToObj(this::block).toList();
        List<List<Object>> again = new ArrayList<>();
        for (int i = 0; i < depth; i++) {
            if (depth - i >= CONFIRMATIONS) {
                undoneWhenConfirmed.add(undone.get(i).get("hash").asText());
            }
            int place = fate == Transactions.MOVED ? Math.min(i + 1, depth - 1) : i;
            for (JsonNode hash : undone.get(i).get("transactions")) {
                again.add(List.of(node.rpc("eth_getRawTransactionByHash", hash), place));
            }
        }
        int kept = switch (fate) {
            case DROPPED -> 0;
            case HALF_KEPT -> again.size() / 2;
            case MOVED -> again.size();
        };
        node.rpc("anvil_reorg", depth, again.subList(0, kept));
        nonce = minedNonces();
    }

    JsonNode block(long number) {
        return node.rpc("eth_getBlockByNumber", hex(number), false);
    }

    Map<String, Sent> sent() {
        return Map.copyOf(sent);
    }

    /** The blocks that a reorg took away after they had their confirmations. */
    Set<String> undoneWhenConfirmed() {
        return Set.copyOf(undoneWhenConfirmed);
    }

    /** The block of each transaction that is on the chain now. One that did not end as intended is thrown. */
    Map<String, String> blockHashByTransaction() {
        Map<String, String> blocks = new HashMap<>();
        for (long number = head(); number >= firstBlock; number--) {
            for (JsonNode receipt : node.rpc("eth_getBlockReceipts", hex(number))) {
                String hash = receipt.get("transactionHash").asText();
                Sent what = sent.get(hash);
                if (what != null) {
                    if (receipt.get("status").asText().equals("0x1") == (what.kind() == Kind.FAILED_TRANSACTION)) {
                        throw new IllegalStateException(what + " has the wrong status: " + receipt);
                    }
                    blocks.put(hash, receipt.get("blockHash").asText());
                }
            }
        }
        return blocks;
    }

    private long minedNonces() {
        return node.quantity("eth_getTransactionCount", account, "latest").longValueExact();
    }

    private static String hex(long number) {
        return "0x" + Long.toHexString(number);
    }
}
