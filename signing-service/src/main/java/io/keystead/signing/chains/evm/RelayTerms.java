package io.keystead.signing.chains.evm;

import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.account.AccountVersion;
import io.keystead.evm.account.GasCosts;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.account.Order;
import io.keystead.evm.account.RelayCosts;
import io.keystead.evm.crypto.Signature;
import io.keystead.signing.sending.family.Orders;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.UUID;

/** What relaying a wallet's orders takes, under its network's fork and account contract. */
record RelayTerms(EvmAccount wallet, AccountVersion version, GasCosts costs, RelayCosts relay) {

    static Uni<RelayTerms> read(EvmAccount wallet, AccountVersion version) {
        return Uni.combine()
                .all()
                .unis(wallet.rules().gasCosts(), wallet.rules().relayCosts())
                .with((costs, relay) -> new RelayTerms(wallet, version, costs, relay));
    }

    /** The most that a fee's transfer may use. An empty order sets a storage slot too, so twice its gas is ample. */
    long feeGasLimit() {
        return version == AccountVersion.V1
                ? KeysteadAccount.FEE_GAS
                : Math.max(KeysteadAccount.FEE_GAS, 2 * relay.delegated());
    }

    /** What a token fee is priced at: its recipient may hold none of the token by the time of the block. */
    long tokenFeeGas() {
        return costs.newSlot() + costs.newSlot() / 4;
    }

    Order order(List<Call> calls, List<Call> fee, UUID txnId, long deadline, long gas) {
        long feeGas = fee.isEmpty() || version == AccountVersion.V1 ? 0 : feeGasLimit();
        return new Order(
                wallet.network().chainId(),
                wallet.address(),
                calls,
                fee,
                SignedOrder.nonceOf(txnId),
                deadline,
                gas,
                feeGas);
    }

    /** For the relayer's transaction. */
    long gasLimit(Order order) {
        return overhead(order) + order.promisedGas();
    }

    /**
     * The likely cost is what a wallet's fee is set to. It counts all the gas that the calls may use, so they cannot
     * cost the relayer more than it is paid. The contract's reserve pays for the log, and for a fee in ether.
     */
    Uni<Orders.Cost> cost(Order order) {
        BigInteger gasLimit = BigInteger.valueOf(gasLimit(order));
        // A relayer adds an eighth to its own estimate, which may be a little above that limit.
        BigInteger withMargin = gasLimit.add(gasLimit.divide(BigInteger.valueOf(6)));
        return wallet.l1Fee(relayOf(order), gasLimit(order))
                .map(l1Fee -> new Orders.Cost(
                        priceOf(overhead(order) + order.gas()).add(l1Fee),
                        wallet.prices().expected().multiply(gasLimit).add(l1Fee),
                        wallet.prices().offer().max().multiply(withMargin).add(l1Fee)));
    }

    BigInteger priceOf(long gas) {
        return wallet.prices().expected().multiply(BigInteger.valueOf(gas));
    }

    /** The contract hashes and copies an order's data, for which a quarter is added to the data's price. */
    private long overhead(Order order) {
        boolean unused = wallet.code().isEmpty() && wallet.balance().signum() == 0;
        long delegating = unused ? relay.unused() : relay.undelegated();
        long forData = costs.perByte() * (order.dataLength() - RelayCosts.EMPTY_ORDER_BYTES);
        return (wallet.isDelegated() ? relay.delegated() : delegating) + forData + forData / 4;
    }

    /** L1 data is priced compressed, so the sample's signature must be as random as a real one. */
    private static Call relayOf(Order sample) {
        BigInteger noise = Bytes.of(sample.digest()).toUnsigned().shiftRight(2).max(BigInteger.TWO);
        return new Call(
                sample.wallet(), BigInteger.ZERO, sample.relayData(new Signature(noise, noise.shiftRight(1), 0)));
    }
}
