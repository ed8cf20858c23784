package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.support.Tokens;
import io.keystead.platform.config.IndexerSettings;
import io.keystead.testbed.Fault;
import io.keystead.testbed.Geth;
import io.keystead.testbed.MissingNode;
import io.keystead.testbed.NodeRpc;
import io.keystead.testbed.Programs;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EtherTest {
    private static final String ADA = account(1);
    private static final String ETHER = "0x" + "00".repeat(20);
    private static final String COVERAGE =
            "select concat_ws(' ', native_source, native_from, internal_from) from cursors";

    @AutoClose
    private final Rig rig = new Rig();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ALL          | none         | 1 2 3 4 | traces 0 0     | trace_block
            ALL          | web3_        | 1 2 3 4 | traces 0 0     | debug_traceBlockByHash
            ALL          | web3_,debug_ | 1 2 3 4 | traces 0 0     | debug_traceBlockByHash trace_block
            ALL          | trace        | 1 4     | transactions 0 | trace_block
            ALL          | web3_,debug_,trace | 1 4 | transactions 0 | debug_traceBlockByHash trace_block
            TRANSACTIONS | none         | 1 4     | transactions 0 | ''
            OFF          | none         | ''      | ''             | ''
            """)
    void etherIsFoundAsFarAsTheNodeAndTheSettingAllowAndAnvilIsNeverAskedForACallTree(
            IndexerSettings.NativeTransfers setting,
            String missingMethods,
            String amounts,
            String coverage,
            String asked) {
        rig.readNative(setting);
        rig.proxy.intercept(request -> Stream.of(missingMethods.split(",", -1)).anyMatch(request.method()::startsWith)
                ? Fault.error(-32601, "the method " + request.method() + " does not exist/is not available")
                : Fault.pass());
        rig.addWallet(ADA);
        payInEveryWay(rig.anvil);

        rig.catchUp();

        assertThat(String.join(" ", rig.sql("select amount from deposits order by block_number, amount")))
                .isEqualTo(amounts);
        assertThat(rig.sql(COVERAGE)).containsExactly(coverage);
        assertThat(rig.number("select count(*) from balances")).isZero();
        assertThat(Stream.of("debug_traceBlockByHash", "trace_block")
                        .filter(method -> rig.proxy.count(method) > 0)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(asked);
        assertThat(rig.sql("select block_number from untraced_blocks")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, logs", "false, traces"})
    void onGethEtherComesFromLogsWithAmsterdamAndFromTracesWithout(boolean amsterdam, String source) {
        assumeTrue(Programs.geth().isPresent(), () -> MissingNode.skip("indexing ether", "geth"));
        try (Geth geth = Geth.start(new Geth.Options(amsterdam, 0, true))) {
            rig.connectTo(geth.url());
            rig.addWallet(ADA);
            payInEveryWay(geth);
            geth.send(geth.deploy("Coin", ""), Tokens.data("mint(address,uint256)", ADA, 9));

            rig.catchUp();

            assertThat(rig.depositEvents())
                    .filteredOn(event -> event.get("status").asText().equals("seen"))
                    .extracting(event -> event.get("contractType").asText() + " "
                            + event.get("amount").asText())
                    .containsExactlyInAnyOrder("NATIVE 1", "NATIVE 2", "NATIVE 3", "NATIVE 4", "ERC20 9");
            assertThat(rig.sql("select native_source from cursors")).containsExactly(source);
            assertThat(rig.sql("select amount from balances")).containsExactly("9");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void aTransactionThatFailedMovedNothing(int count) {
        rig.readNative(IndexerSettings.NativeTransfers.TRANSACTIONS);
        String refuses = rig.tokens.deploy("Coin");
        rig.addWallet(refuses);
        rig.addWallet(ADA);
        rig.inOneBlock(IntStream.range(0, 2 * count)
                .mapToObj(i -> Map.of("to", i % 2 == 0 ? refuses : ADA, "value", "0x5"))
                .toList());

        rig.catchUp();

        assertThat(rig.sql("select '0x' || encode(recipient, 'hex') from transfers"))
                .hasSize(count)
                .containsOnly(ADA);
    }

    @Test
    void tracesThatFailHoldNothingUpAndTheirEtherIsAnnouncedWhenTheyComeBack() {
        rig.addWallet(ADA);
        rig.catchUp();
        payInEveryWay(rig.anvil);
        rig.proxy.intercept(request ->
                request.method().contains("trace") ? Fault.error(-32000, "execution timeout") : Fault.pass());
        rig.catchUp();
        assertThat(rig.sql("select amount from deposits order by amount")).containsExactly("1", "4");
        assertThat(rig.sql(COVERAGE)).containsExactly("transactions 0");

        rig.proxy.reset();
        rig.kill();
        rig.retraceUntil(0);

        assertThat(rig.deposits())
                .filteredOn(each -> each.startsWith("seen"))
                .containsExactly("seen 1", "seen 4", "seen 2", "seen 3");
        assertThat(rig.sql("select block_number from untraced_blocks")).isEmpty();
    }

    @Test
    void aNodeThatHadTracesIsNotBelievedAfterARestartWhenItDeniesThem() {
        rig.addWallet(ADA);
        rig.anvil.pay(account(2), BigInteger.ONE);
        rig.catchUp();
        payInEveryWay(rig.anvil);
        rig.proxy.intercept(
                request -> request.method().contains("trace") ? Fault.error(-32601, "method not found") : Fault.pass());
        rig.kill();
        rig.catchUp();
        rig.catchUp();
        assertThat(rig.sql("select amount from deposits order by amount")).containsExactly("1", "4");

        rig.proxy.reset();
        rig.kill();
        rig.retraceUntil(0);

        assertThat(rig.sql("select amount from deposits order by amount")).containsExactly("1", "2", "3", "4");
    }

    @Test
    void blocksThatWereTracedBeforeTheirLogsWereSeenCountOnce() {
        assumeTrue(Programs.geth().isPresent(), () -> MissingNode.skip("indexing ether", "geth"));
        try (Geth geth = Geth.start(new Geth.Options(true, 0, true))) {
            rig.connectTo(geth.url());
            payInEveryWay(geth);
            Chain chain = rig.chain();
            long head = chain.head().number();

            chain.scan(0, head, Set.of(Id.ofHex(account(2))), true);
            assertThat(chain.retrace(head, null).transfers()).isEmpty();

            assertThat(chain.scan(0, head, Set.of(), true).transfers())
                    .extracting(transfer -> transfer.amount().intValue())
                    .containsExactly(1000, 1, 2, 3, 4);
        }
    }

    /** From a key, twice from inside one transaction, in a call that is reverted, and from a key again. */
    private static void payInEveryWay(NodeRpc node) {
        String depositor = node.deploy("Depositor", "");
        node.pay(depositor, BigInteger.valueOf(1000));
        node.pay(ADA, BigInteger.ONE);
        node.send(
                depositor,
                Tokens.data("pay(address,uint256[])", ETHER, List.of(Tokens.payment(ADA, 2), Tokens.payment(ADA, 3))));
        node.send(
                depositor,
                Tokens.data("payInRevertedCall(address,uint256[])", ETHER, List.of(Tokens.payment(ADA, 100))));
        node.pay(ADA, BigInteger.valueOf(4));
    }
}
