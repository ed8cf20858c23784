package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Bytes;
import io.keystead.evm.node.RpcClient;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.support.Tokens;
import io.keystead.platform.config.IndexerSettings;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blocks that someone has filled so that the indexer cannot read them at once. */
class OversizedBlocksTest {
    private static final String ADA = account(1);
    private static final String ETHER = "0x" + "00".repeat(20);
    private static final Fault TOO_BIG = Fault.answer(200, " ".repeat(RpcClient.MAX_REPLY_BYTES + 1));

    @AutoClose
    private final Rig rig = new Rig();

    private final String coin = rig.tokens.deploy("Coin");

    @BeforeEach
    void followAWallet() {
        rig.restartWith(Rig.config(false, 0, 100_000, List.of(coin)));
        rig.addWallet(ADA);
        rig.catchUp();
    }

    @ParameterizedTest
    @CsvSource({"false, 1 2 3", "true, 1 3"})
    void logsThatFitInNoReplyAreReadFromReceipts(boolean receiptsTooBig, String amounts) {
        List<String> hashes = rig.inOneBlock(IntStream.rangeClosed(1, 3)
                .mapToObj(amount -> Map.of("to", coin, "data", Tokens.data("mint(address,uint256)", ADA, amount)))
                .toList());
        rig.proxy.intercept(request -> request.is("eth_getLogs")
                        || (receiptsTooBig && (request.is("eth_getBlockReceipts") || isAbout(request, hashes.get(1))))
                ? TOO_BIG
                : Fault.pass());
        rig.catchUp();

        assertThat(deposits()).isEqualTo(amounts);
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, false", "true, true"})
    void aTraceThatIsTooBigOrSlowHidesNoEtherOfOtherTransactions(boolean callTrees, boolean slow) {
        if (callTrees) {
            // A node that is known to be anvil is asked only for flat traces.
            rig.proxy.intercept(request ->
                    request.is("web3_clientVersion") ? Fault.error(-32601, "the method does not exist") : Fault.pass());
            rig.kill();
        }
        Fault trouble = slow ? Fault.error(-32000, "execution timeout") : TOO_BIG;
        String depositor = rig.anvil.deploy("Depositor", "");
        rig.anvil.pay(depositor, BigInteger.valueOf(1000));
        rig.catchUp();
        List<String> hashes = rig.inOneBlock(List.of(
                Map.of("to", ADA, "value", "0x1"),
                Map.of(
                        "to",
                        depositor,
                        "data",
                        Tokens.data("pay(address,uint256[])", ETHER, List.of(Tokens.payment(ADA, 2))))));
        rig.proxy.intercept(request -> {
            boolean hasTheBigOne = request.method().matches(".*trace_?[Bb]lock.*") || isAbout(request, hashes.get(0));
            return request.method().contains("trace") && hasTheBigOne ? trouble : Fault.pass();
        });
        rig.catchUp();
        assertThat(deposits()).as("before any transaction is traced").isEqualTo("1");
        rig.retraceUntil(slow ? 1 : 0);

        assertThat(deposits()).isEqualTo("1 2");
        assertThat(rig.proxy.count("debug_traceTransaction") > 0).isEqualTo(callTrees);
    }

    @Test
    void etherArrivesInATransactionWhoseReceiptIsTooBig() {
        rig.readNative(IndexerSettings.NativeTransfers.TRANSACTIONS);
        rig.kill();
        rig.anvil.pay(ADA, BigInteger.TEN);
        rig.proxy.intercept(request -> request.method().contains("Receipt") ? TOO_BIG : Fault.pass());
        rig.catchUp();

        assertThat(deposits()).isEqualTo("10");
    }

    @Test
    void aRangeOfHugeBatchesIsReadInPartsThatMissNone() {
        String impostor = rig.tokens.deploy("Impostor");
        String event = Bytes.of("TransferBatch(address,address,address,uint256[],uint256[])".getBytes(UTF_8))
                .keccak()
                .toString();
        // Both arrays are the same 4,000 words.
        String data = "0x%064x%064x%064x".formatted(64, 64, 4_000) + "00".repeat(32 * 4_000);
        for (int i = 0; i < 12; i++) {
            rig.tokens.send(impostor, "announce(uint256,uint256[4],bytes)", 4, List.of(event, 0, 0, ADA), data);
        }
        Chain chain = rig.chain();
        long head = rig.anvil.blockNumber();

        List<Integer> sizes = new ArrayList<>();
        for (long next = 0; next <= head; ) {
            Activity part = chain.scan(next, head, Set.of(), false);
            sizes.add(part.transfers().size());
            next = part.through().number() + 1;
        }

        assertThat(sizes).containsExactly(40_000, 4_000, 4_000);
    }

    @Test
    void onlyATokenThatIsNotVerifiedHasALimitOnItsDepositsInABlock() {
        String depositor = rig.anvil.deploy("Depositor", "");
        for (String token : List.of(coin, rig.tokens.deploy("Coin"))) {
            rig.tokens.mint(token, depositor, 1000);
            rig.tokens.send(
                    depositor, "pay(address,uint256[])", token, Collections.nCopies(150, Tokens.payment(ADA, 1)));
        }
        rig.catchUp();

        assertThat(rig.sql("select count(*) from deposits group by verified order by verified"))
                .containsExactly("100", "150");
    }

    private String deposits() {
        return String.join(" ", rig.sql("select amount from deposits order by amount"));
    }

    private static boolean isAbout(FaultProxy.Request request, String hash) {
        return request.params().path(0).asText().equals(hash);
    }
}
