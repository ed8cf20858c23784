package io.keystead.bench.indexing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.bench.measure.Calls;
import io.keystead.evm.Amounts;
import io.keystead.testbed.Anvil;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An anvil with one ERC-20, and 100 transfers among 5,000 holders in each block. */
record TransferChain(Anvil anvil, String token, int transfers, long lastBlock) implements AutoCloseable {
    static final int HOLDERS = 5_000;
    private static final int PER_BLOCK = 100;

    static TransferChain mine(int blocks) {
        Anvil anvil = Anvil.start("--prune-history", "4");
        String token = anvil.deploy("BusyCoin", "");
        String sender = anvil.fundedAccount();
        for (int block = 0; block < blocks; block++) {
            String data = Calls.data("scatter(uint256,uint256,uint256)", block * PER_BLOCK, PER_BLOCK, HOLDERS);
            anvil.rpc("eth_sendTransactionSync", Map.of("from", sender, "to", token, "gas", "0x600000", "data", data));
        }
        return new TransferChain(anvil, token, blocks * PER_BLOCK, anvil.blockNumber());
    }

    /** What both indexers' tables must add up to: the count of transfers, and the MD5 of all balances in the holders' order. */
    String expectedSummary() throws NoSuchAlgorithmException {
        String balances = IntStream.range(0, HOLDERS)
                .mapToObj(i -> "0x" + call(Calls.data("holder(uint256)", i)).substring(26))
                .sorted()
                .map(holder -> Amounts.parse(call(Calls.data("balanceOf(address)", holder)))
                        .toString())
                .collect(Collectors.joining(","));
        return transfers + " "
                + HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(balances.getBytes(UTF_8)));
    }

    static String summaryQuery(String transfers, String balances) {
        return "select (select count(*) from %s) || ' ' || md5(string_agg(amount::text, ',' order by account)) from %s"
                .formatted(transfers, balances);
    }

    private String call(String data) {
        return anvil.rpc("eth_call", Map.of("to", token, "data", data), "latest")
                .asText();
    }

    @Override
    public void close() {
        anvil.close();
    }
}
