package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static io.keystead.trustlist.Fixtures.call;
import static io.keystead.trustlist.Fixtures.deposit;
import static io.keystead.trustlist.Fixtures.pay;
import static io.keystead.trustlist.Fixtures.paying;
import static io.keystead.trustlist.Fixtures.transfer;
import static io.keystead.trustlist.Fixtures.tuple;
import static org.assertj.core.api.Assertions.assertThat;

import com.esaulpaugh.headlong.abi.Tuple;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Abi;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.trustlist.Fixtures.Narrow;
import io.keystead.trustlist.calls.Bundles;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class NestedCallsTest {
    private final World world = new World();

    private static Call multicall(Address to, Call... inner) {
        byte[][] inputs =
                Arrays.stream(inner).map(call -> call.data().toArray()).toArray(byte[][]::new);
        return call(to, "multicall(bytes[])", (Object) inputs);
    }

    private static Call multiSend(int operation, Call inner) {
        Bytes item = Bytes.concat(
                new byte[] {(byte) operation},
                inner.to().toArray(),
                Words.of(inner.value()),
                Words.of(inner.data().length()),
                inner.data().toArray());
        return call(DAPP, "multiSend(bytes)", Bytes.concat(item.toArray(), item.toArray()));
    }

    private static Call safe(Call inner, int operation, int gasPrice) {
        return call(
                DAPP,
                "execTransaction(address,uint256,bytes,uint8,uint256,uint256,uint256,address,address,bytes)",
                inner.to(),
                inner.value(),
                inner.data(),
                new Narrow(operation),
                0,
                0,
                gasPrice,
                USDC,
                THIEF,
                Bytes.EMPTY);
    }

    private static List<Call> forwarders(Call inner) {
        Bytes packed =
                Bytes.concat(inner.to().toArray(), Words.of(0), inner.data().toArray());
        return List.of(
                call(DAPP, "aggregate((address,bytes)[])", (Object)
                        new Tuple[] {tuple(List.of(inner.to(), inner.data()))}),
                call(DAPP, "aggregate3((address,bool,bytes)[])", (Object)
                        new Tuple[] {tuple(List.of(inner.to(), true, inner.data()))}),
                call(DAPP, "aggregate3Value((address,bool,uint256,bytes)[])", (Object)
                        new Tuple[] {tuple(List.of(inner.to(), true, 0, inner.data()))}),
                call(DAPP, "execute(address,uint256,bytes)", inner.to(), 0, inner.data()),
                call(DAPP, "executeBatch((address,uint256,bytes)[])", (Object) Abi.calls(List.of(inner))),
                call(
                        DAPP,
                        "executeBatch(address[],bytes[])",
                        new com.esaulpaugh.headlong.abi.Address[] {Abi.address(inner.to())},
                        new byte[][] {inner.data().toArray()}),
                call(DAPP, "execute(bytes32,bytes)", new byte[32], packed),
                new Call(DAPP, BigInteger.ZERO, KeysteadAccount.executeData(List.of(inner))),
                multiSend(0, inner),
                safe(inner, 0, 0));
    }

    @Test
    void everyLeafOfAMulticallMustPassAlthoughItsTargetHasNoFilter() {
        Verdict verdict = world.list(USDC, "none")
                .judge(multicall(USDC, transfer(FRIEND, 1), multicall(USDC, transfer(THIEF, 2_000_000))));

        assertThat(verdict.authorised()).isFalse();
        assertThat(verdict.calls().get(0).spender()).isEqualTo(THIEF);
        assertThat(verdict.calls().get(0).calls())
                .extracting(CallVerdict::authorised)
                .containsExactly(true, false);
        assertThat(verdict.summary()).contains("send 2 USDC to 0x4444…4444");
    }

    @Test
    void aFilterJudgesTheLeavesOfAMulticallWithTheOuterValue() {
        world.list(DAPP, "AaveV2Filter");

        assertThat(world.rule(multicall(DAPP, deposit(DAPP, WALLET), deposit(DAPP, WALLET))))
                .isEqualTo(Rule.ALL_PARTS);
        assertThat(world.rule(multicall(DAPP, deposit(DAPP, WALLET), deposit(DAPP, THIEF))))
                .isEqualTo(Rule.FILTER_REFUSED);
        assertThat(world.rule(paying(1, multicall(THIEF, transfer(FRIEND, 1))))).isEqualTo(Rule.VALUE_TO_OTHER);
        assertThat(world.rule(paying(1, multicall(THIEF)))).isEqualTo(Rule.UNLISTED);
    }

    @Test
    void aForwarderAndWhatItForwardsMustBothPass() {
        assertThat(forwarders(transfer(FRIEND, 1))).extracting(world::rule).containsOnly(Rule.UNLISTED);

        world.list(DAPP, "none");

        assertThat(forwarders(transfer(FRIEND, 1))).extracting(world::rule).containsOnly(Rule.ENTRY);
        assertThat(forwarders(transfer(THIEF, 1))).extracting(world::rule).containsOnly(Rule.UNLISTED);
        assertThat(forwarders(call(WALLET, "runCalls()")))
                .allMatch(call -> world.judge(call).forbidden());
    }

    @Test
    void delegatecallAndWhatDoesNotDecodeAreRefused() {
        world.list(DAPP, "none");
        Call harmless = pay(FRIEND, 1);
        byte[] delegateMode = Words.padRight(new byte[] {-1});

        assertThat(List.of(
                        multiSend(1, harmless),
                        safe(harmless, 1, 0),
                        call(DAPP, "execute(bytes32,bytes)", delegateMode, FRIEND.toArray())))
                .extracting(world::rule)
                .containsOnly(Rule.DELEGATECALL);
        assertThat(world.rule(safe(harmless, 0, 1))).isEqualTo(Rule.UNREADABLE);
        assertThat(world.rule(call(DAPP, "multiSend(bytes)", (Object) new byte[84])))
                .isEqualTo(Rule.MALFORMED);
        assertThat(world.rule(call(DAPP, "execute(bytes32,bytes)", new byte[32], new byte[51])))
                .isEqualTo(Rule.MALFORMED);
    }

    @Test
    void aRuleForASafesMethodDoesNotVouchForItsRefund() {
        world.list(DAPP, "{method: '%s'}".formatted(Bundles.SAFE_TRANSACTION.signature()));

        assertThat(world.rule(safe(pay(FRIEND, 1), 0, 0))).isEqualTo(Rule.FILTER);
        assertThat(world.rule(safe(pay(FRIEND, 1), 0, 1))).isEqualTo(Rule.UNREADABLE);
    }

    @Test
    void valueMustNotStayInAMulticall3() {
        world.list(DAPP, "none").list(USDC, "none");

        assertThat(world.rule(aggregate(5, false, pay(FRIEND, 5)))).isEqualTo(Rule.ENTRY);
        assertThat(List.of(
                        aggregate(6, false, pay(FRIEND, 5)),
                        aggregate(5, true, pay(FRIEND, 5)),
                        aggregate(5, false, paying(5, call(USDC, "deposit()"))),
                        paying(5, forwarders(transfer(FRIEND, 1)).get(0))))
                .extracting(world::rule)
                .containsOnly(Rule.LEFT_IN_CONTRACT);
    }

    private static Call aggregate(long value, boolean mayFail, Call inner) {
        Tuple[] calls = {tuple(List.of(inner.to(), mayFail, inner.value(), inner.data()))};
        return paying(value, call(DAPP, "aggregate3Value((address,bool,uint256,bytes)[])", (Object) calls));
    }

    @Test
    void depthAndBreadthAreLimited() {
        Call nested = transfer(FRIEND, 1);
        for (int depth = 0; depth < CallJudge.MAX_DEPTH; depth++) {
            nested = multicall(USDC, nested);
        }
        Call[] most = Collections.nCopies(CallJudge.MAX_NESTED_CALLS, transfer(FRIEND, 1))
                .toArray(Call[]::new);

        assertThat(world.rule(nested)).isEqualTo(Rule.ALL_PARTS);
        assertThat(world.rule(multicall(USDC, nested))).isEqualTo(Rule.TOO_NESTED);
        assertThat(world.judge(multicall(USDC, most), multicall(USDC, most[0])).calls())
                .extracting(CallVerdict::rule)
                .containsExactly(Rule.ALL_PARTS, Rule.TOO_NESTED);
    }
}
