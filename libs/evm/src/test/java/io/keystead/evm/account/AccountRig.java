package io.keystead.evm.account;

import static io.keystead.evm.testing.Chain.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.node.Receipt;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Key;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** A chain with the account contract, and for each test a delegated wallet, a relayer and a payee. */
abstract class AccountRig {
    static final long CALL_GAS = 200_000;

    static Chain chain;
    static Address delegate;
    static Address token;
    static Address probe;

    final Key wallet = chain.delegated(delegate);
    final Key relayer = chain.funded();
    final Address payee = Key.generate().address();

    private long lastNonce;

    @BeforeAll
    static void startChain() {
        chain = new Chain();
        delegate = chain.deploy("KeysteadAccount");
        token = chain.deployToken();
        probe = chain.deploy("CalleeProbe");
    }

    @AfterAll
    static void stopChain() {
        chain.close();
    }

    Order order(Call... calls) {
        return order(wallet, List.of(calls), List.of(), CALL_GAS);
    }

    Order orderWithFee(Call fee, Call... calls) {
        return order(wallet, List.of(calls), List.of(fee), CALL_GAS);
    }

    Order order(Key owner, List<Call> calls, List<Call> fee, long gas) {
        return new Order(chain.id, owner.address(), calls, fee, BigInteger.valueOf(++lastNonce), Long.MAX_VALUE, gas);
    }

    static Call submission(Order order, Key signer) {
        return new Call(order.wallet(), BigInteger.ZERO, order.relayData(signer.sign(order.digest())));
    }

    Receipt submit(Order order, long gasLimit) {
        return chain.send(relayer, submission(order, wallet), gasLimit, List.of());
    }

    Relayed relay(Order order) {
        return outcome(order, submit(order, order.gasLimit(0)));
    }

    static Relayed outcome(Order order, Receipt receipt) {
        assertThat(receipt.success()).as("the relayer's transaction succeeded").isTrue();
        return Relayed.find(receipt.logs(), order.wallet(), order.nonce()).orElseThrow();
    }

    String refusalOf(Call submission) {
        return chain.revertOf(relayer.address(), submission).explanation();
    }

    static boolean isSpent(Order order) {
        Call query = new Call(order.wallet(), BigInteger.ZERO, KeysteadAccount.isSpentData(order.nonce()));
        return chain.read(query).equals(Bytes.of(Words.of(1)));
    }

    static Bytes codeOf(Key account) {
        return get(chain.node.code(account.address()));
    }

    static Call tokens(Address to, long amount) {
        return new Call(token, BigInteger.ZERO, Erc20.transfer(to, BigInteger.valueOf(amount)));
    }

    void mint(Key holder, long amount) {
        chain.send(relayer, Chain.call(token, "mint(address,uint256)", holder.address(), amount));
    }

    /** A call that returns, or reverts with, that many bytes. */
    static Call answering(int firstWord, int size, boolean reverts) {
        return Chain.call(probe, "answer(uint256,uint256,bool)", firstWord, size, reverts);
    }
}
