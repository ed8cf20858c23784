package io.keystead.bench.cost;

import static io.keystead.bench.cost.Population.TOKENS;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.bench.measure.Calls;
import io.keystead.evm.Amounts;
import io.keystead.testbed.Anvil;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An anvil whose first block has a high number, with the dormant balances, and spam tokens that nobody holds yet. */
final class CostChain implements AutoCloseable {
    static final int PAST_BLOCKS = 100_000;
    static final int SPAM_TOKENS = 5_000;
    /** It also caps a call, and leaves just enough room for a block of spam. */
    static final long GAS_LIMIT = 100_000_000;

    /** More than the follower reads by hash, so that it never links a real block to a made-up one. */
    private static final int RECENT_BLOCKS = 200;

    private static final long SETUP_GAS_LIMIT = 10_000_000_000L;

    private final Anvil anvil = Anvil.start("--number", "" + PAST_BLOCKS, "--prune-history", "128", "--order", "fifo");
    private final String payer = anvil.fundedAccount();
    private final List<String> tokens = new ArrayList<>();
    /** The block that each transaction since the last check was sent for. */
    private final Map<String, Long> unchecked = new LinkedHashMap<>();

    private String airdropper = "";

    void prepare(Population population) {
        anvil.mine(RECENT_BLOCKS);
        for (int i = 0; i < TOKENS; i++) {
            tokens.add(anvil.deploy("NumberedCoin", ""));
        }
        airdropper = anvil.deploy("Airdropper", "");
        anvil.rpc("evm_setAutomine", false);
        anvil.rpc("evm_setBlockGasLimit", SETUP_GAS_LIMIT);
        int holders = population.dormant() / TOKENS;
        for (int i = 0; i < TOKENS; i++) {
            send(tokens.get(i), 30_000L * holders + 100_000, "fund(uint64,uint64,uint64)", i, holders, TOKENS);
        }
        send(airdropper, 100_000L * SPAM_TOKENS, "make(uint256)", SPAM_TOKENS);
        anvil.mine(1);
        anvil.rpc("evm_setBlockGasLimit", GAS_LIMIT);
        anvil.mine(1);
        requireMinedAsSent();
    }

    Anvil anvil() {
        return anvil;
    }

    List<String> tokens() {
        return List.copyOf(tokens);
    }

    /** Pays {@code count} holders of one token, from this number on. */
    void payTokens(long first, int count) {
        send(tokenOf(first), 100_000 + 30_000L * count, "pay(uint64,uint64,uint64)", first, count, TOKENS);
    }

    void payEther(long number) {
        submit(Map.of("from", payer, "to", Population.address(number), "value", "0x3e8", "gas", "0x5208"));
    }

    void rebase(int token) {
        send(tokens.get(token), 100_000, "rebase()");
    }

    void dropSpam(long number, int first, int count) {
        send(airdropper, 36_000L * count, "drop(address,uint256,uint256)", Population.address(number), first, count);
    }

    /** What the token says of {@code count} of its holders from this number on, as {@code NumberedCoin} sums it. */
    BigInteger checksum(long first, int count) {
        return call(tokenOf(first), Calls.data("checksum(uint64,uint64,uint64)", first, count, TOKENS));
    }

    /** In decimal, or {@code refused} if the token reverts or runs out of gas. */
    String balanceOf(String token, long number) {
        try {
            Map<String, String> request = Map.of(
                    "to",
                    token,
                    "gas",
                    "0x20000",
                    "data",
                    Calls.data("balanceOf(address)", Population.address(number)));
            return anvil.quantity("eth_call", request, "latest").toString();
        } catch (IllegalStateException refusal) {
            return "refused";
        }
    }

    /** A load that spilled into another block, or reverted, would make its figure look better than it is. */
    void requireMinedAsSent() {
        unchecked.forEach((hash, block) -> {
            JsonNode receipt = anvil.rpc("eth_getTransactionReceipt", hash);
            if (!receipt.path("status").asText().equals("0x1")
                    || Long.decode(receipt.path("blockNumber").asText()).longValue() != block) {
                throw new IllegalStateException(hash + " did not succeed in block " + block);
            }
        });
        unchecked.clear();
    }

    @Override
    public void close() {
        anvil.close();
    }

    private String tokenOf(long number) {
        return tokens.get((int) (number % TOKENS));
    }

    private BigInteger call(String contract, String data) {
        return Amounts.parse(anvil.rpc("eth_call", Map.of("to", contract, "data", data), "latest")
                .asText());
    }

    private void send(String to, long gas, String method, Object... words) {
        submit(Map.of("from", payer, "to", to, "gas", "0x" + Long.toHexString(gas), "data", Calls.data(method, words)));
    }

    private void submit(Map<String, String> transaction) {
        unchecked.put(anvil.rpc("eth_sendTransaction", transaction).asText(), anvil.blockNumber() + 1);
    }
}
