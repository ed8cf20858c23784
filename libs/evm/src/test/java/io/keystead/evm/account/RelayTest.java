package io.keystead.evm.account;

import static io.keystead.evm.testing.Chain.call;
import static io.keystead.evm.testing.Chain.payment;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.abi.Revert;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.node.Receipt;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Key;
import io.keystead.evm.testing.Viem;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelayTest extends AccountRig {
    private static final String BAD_SIGNATURE = "the account refused the signature";
    private static final String RELAY =
            "relay(((address,uint256,bytes)[],(address,uint256,bytes)[],uint256,uint256,uint256),bytes)";

    @Test
    void anOrderRunsOnceAndNoncesHaveNoOrder() {
        Order earlier = order(payment(payee, 1));
        Order later = order(payment(payee, 10));
        relay(later);
        assertThat(isSpent(earlier)).isFalse();
        relay(earlier);

        assertThat(submit(earlier, 1_000_000).success()).isFalse();
        assertThat(refusalOf(submission(earlier, wallet))).contains("already been relayed");
        assertThat(chain.balance(payee)).isEqualTo(11);
    }

    @Test
    void theSignatureCoversEveryField() {
        Call pay = payment(payee, 1);
        Call fee = payment(relayer.address(), 1);
        Order signed = orderWithFee(fee, pay);
        long id = chain.id;
        Address owner = wallet.address();
        BigInteger nonce = signed.nonce();
        long deadline = signed.deadline();
        List<Order> altered = List.of(
                new Order(id, owner, List.of(payment(probe, 1)), List.of(fee), nonce, deadline, CALL_GAS),
                new Order(id, owner, List.of(payment(payee, 2)), List.of(fee), nonce, deadline, CALL_GAS),
                new Order(
                        id,
                        owner,
                        List.of(new Call(payee, pay.value(), Bytes.parse("00"))),
                        List.of(fee),
                        nonce,
                        deadline,
                        CALL_GAS),
                new Order(id, owner, List.of(pay, pay), List.of(fee), nonce, deadline, CALL_GAS),
                new Order(id, owner, List.of(pay), List.of(), nonce, deadline, CALL_GAS),
                new Order(id, owner, List.of(fee), List.of(pay), nonce, deadline, CALL_GAS),
                new Order(id, owner, List.of(pay), List.of(fee), nonce.add(BigInteger.ONE), deadline, CALL_GAS),
                new Order(id, owner, List.of(pay), List.of(fee), nonce, deadline - 1, CALL_GAS),
                new Order(id, owner, List.of(pay), List.of(fee), nonce, deadline, CALL_GAS - 1));
        Signature signature = wallet.sign(signed.digest());

        assertThat(altered)
                .allSatisfy(order -> assertThat(refusalOf(new Call(owner, BigInteger.ZERO, order.relayData(signature))))
                        .isEqualTo(BAD_SIGNATURE));
        assertThat(relay(signed).success()).isTrue();
    }

    @Test
    void anOrderHoldsForOneChainOneWalletAndItsOwnKey() {
        Order order = order(payment(payee, 1));
        Order foreign =
                new Order(1, order.wallet(), order.calls(), order.fee(), order.nonce(), order.deadline(), order.gas());
        Bytes data = submission(order, wallet).data();

        assertThat(refusalOf(submission(foreign, wallet))).isEqualTo(BAD_SIGNATURE);
        assertThat(refusalOf(submission(order, relayer))).isEqualTo(BAD_SIGNATURE);
        assertThat(refusalOf(new Call(chain.delegated(delegate).address(), BigInteger.ZERO, data)))
                .isEqualTo(BAD_SIGNATURE);
        assertThat(refusalOf(new Call(delegate, BigInteger.ZERO, data))).isEqualTo(BAD_SIGNATURE);
    }

    @Test
    void aMalleatedOrEmptySignatureIsRefused() {
        Order order = order();
        Signature low = wallet.sign(order.digest());
        BigInteger curveOrder = new BigInteger("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", 16);
        Signature high = new Signature(low.r(), curveOrder.subtract(low.s()), 1 - low.yParity());

        for (Signature bad : List.of(high, new Signature(BigInteger.ZERO, BigInteger.ZERO, 0))) {
            assertThat(refusalOf(new Call(wallet.address(), BigInteger.ZERO, order.relayData(bad))))
                    .isEqualTo(BAD_SIGNATURE);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, false"})
    void anOrderHoldsUpToAndIncludingItsDeadline(long secondsLate, boolean runs) {
        long deadline = chain.time() + 10_000;
        Order order = new Order(chain.id, wallet.address(), List.of(), List.of(), Amounts.MAX, deadline, CALL_GAS);
        chain.anvil.rpc("evm_setNextBlockTimestamp", deadline + secondsLate);

        assertThat(submit(order, order.gasLimit(0)).success()).isEqualTo(runs);
        assertThat(isSpent(order)).isEqualTo(runs);
    }

    @Test
    void failedCallsAreUndoneTogetherWhileTheFeeAndTheNonceStaySpent() {
        Address collector = Key.generate().address();
        Order order = orderWithFee(payment(collector, 7), payment(payee, 1), tokens(payee, 5));
        Relayed outcome = relay(order);

        assertThat(outcome.feePaid()).isTrue();
        assertThat(outcome.success()).isFalse();
        assertThat(Revert.decode(outcome.revertData()).kind()).isEqualTo(Revert.Kind.INSUFFICIENT_BALANCE);
        assertThat(chain.balance(collector)).isEqualTo(7);
        assertThat(chain.balance(payee)).isZero();

        mint(wallet, 5);
        assertThat(refusalOf(submission(order, wallet))).contains("already been relayed");
    }

    @Test
    void callsDoNotRunUnlessTheFeeIsPaid() {
        List<Call> unpaid = List.of(
                tokens(relayer.address(), 1),
                new Call(relayer.address(), Amounts.MAX, Bytes.EMPTY),
                new Call(payee, BigInteger.ZERO, Erc20.transfer(relayer.address(), BigInteger.ONE)),
                answering(0, 32, false),
                answering(1, 31, false),
                call(probe, "burnAllGas()"));

        for (Call fee : unpaid) {
            Order order = orderWithFee(fee, payment(payee, 1));
            assertThat(relay(order)).matches(outcome -> !outcome.feePaid() && !outcome.success());
            assertThat(isSpent(order)).isTrue();
        }
        assertThat(chain.balance(payee)).isZero();
    }

    @Test
    void aFeeTokenMayReturnNothingAsUsdtDoes() {
        assertThat(relay(orderWithFee(answering(0, 0, false), payment(payee, 1)))
                        .success())
                .isTrue();
    }

    @Test
    void theZeroAddressIsNotTheWallet() {
        Bytes selfOnly = KeysteadAccount.executeData(List.of(payment(payee, 1)));

        assertThat(relay(order(new Call(Address.ZERO, BigInteger.ZERO, selfOnly)))
                        .success())
                .isTrue();
        assertThat(chain.balance(payee)).isZero();
    }

    @Test
    void aCalleeCannotRunTheOrderThatIsCallingIt() {
        Order inner = order(payment(payee, 1));
        List<Call> calls = List.of(forwarded(inner));
        Order outer = new Order(chain.id, wallet.address(), calls, List.of(), inner.nonce(), inner.deadline(), 600_000);

        assertThat(Revert.decode(relay(outer).revertData()).explanation()).contains("already been relayed");
        assertThat(chain.balance(payee)).isZero();
    }

    @Test
    void anOrderRelayedInsideAnotherHasItsOwnOutcomeAndIsUndoneWithIt() {
        Order inner = order(payment(payee, 1));
        Order failing = order(wallet, List.of(forwarded(inner), call(probe, "fail(string)", "no")), List.of(), 600_000);
        assertThat(Revert.decode(relay(failing).revertData()).raw()).isEqualTo("no");
        assertThat(isSpent(inner)).isFalse();

        Order doomed = order(call(probe, "fail(string)", "inner"));
        Order outer = order(wallet, List.of(forwarded(doomed), forwarded(inner)), List.of(), 600_000);
        Receipt receipt = submit(outer, outer.gasLimit(0));
        assertThat(Stream.of(doomed, inner, outer)
                        .map(order -> outcome(order, receipt).success()))
                .containsExactly(false, true, true);
        assertThat(Relayed.find(receipt.logs(), probe, outer.nonce())).isEmpty();
        assertThat(chain.balance(payee)).isOne();
    }

    @Test
    void anOrderIsOrdinaryTypedDataThatAnotherLibraryCanSign() {
        Call pay = payment(payee, 1);
        assertThat(chain.send(relayer, signedByViem(pay, List.of(pay))).success())
                .isTrue();
        assertThat(chain.balance(payee)).isEqualTo(2);
    }

    @Test
    void anOrderWithTwoFeesIsRefused() {
        Call pay = payment(payee, 1);
        assertThat(refusalOf(signedByViem(pay, List.of(pay, pay)))).contains("more than one fee");
    }

    private Call forwarded(Order order) {
        return call(
                probe,
                "forward(address,bytes)",
                wallet.address(),
                submission(order, wallet).data());
    }

    private Call signedByViem(Call only, List<Call> fee) {
        var document = (ObjectNode) Json.parse("""
                {'domain':{'name':'Keystead Account','version':'1','chainId':%d,'verifyingContract':'%s'},
                 'primaryType':'Order',
                 'types':{
                   'Order':[{'name':'calls','type':'Call[]'},{'name':'fee','type':'Call[]'},{'name':'nonce','type':'uint256'},
                            {'name':'deadline','type':'uint256'},{'name':'gas','type':'uint256'}],
                   'Call':[{'name':'to','type':'address'},{'name':'value','type':'uint256'},{'name':'data','type':'bytes'}]}}
                """.formatted(chain.id, wallet.address()));
        long deadline = 1L << 40;
        document.putPOJO(
                "message",
                Map.of("calls", List.of(only), "fee", fee, "nonce", 1, "deadline", deadline, "gas", CALL_GAS));
        Bytes signature = Viem.bytes("sign", Viem.bytes("hashTypedData", document), wallet.secret());
        return call(
                wallet.address(), RELAY, List.of(tuples(List.of(only)), tuples(fee), 1, deadline, CALL_GAS), signature);
    }

    private static List<List<Object>> tuples(List<Call> calls) {
        return calls.stream()
                .map(call -> List.<Object>of(call.to(), call.value(), call.data()))
                .toList();
    }
}
