package io.keystead.signing.chains.evm;

import io.keystead.evm.Call;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.config.Network;
import io.keystead.platform.json.Json;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.QueuedNonce;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transaction without its nonce and price, as it is stored with its nonce.
 *
 * @param feeCap a bound on the fee, which only a session's transaction from the previous release has
 */
record UnpricedTransaction(
        Call call,
        long gasLimit,
        BigInteger l1Fee,
        List<SignedAuthorization> authorizations,
        @Nullable BigInteger feeCap) {
    UnpricedTransaction(Call call, long gasLimit, BigInteger l1Fee, List<SignedAuthorization> authorizations) {
        this(call, gasLimit, l1Fee, authorizations, null);
    }

    static UnpricedTransaction of(QueuedNonce entry) {
        return Json.readTrusted(entry.draft(), UnpricedTransaction.class);
    }

    /** The most that the sender can be charged. */
    BigInteger feeAt(BigInteger gasPrice) {
        return l1Fee.add(gasPrice.multiply(BigInteger.valueOf(gasLimit)));
    }

    /** The highest gas price that the balance covers; negative if it does not even cover the value. */
    BigInteger priceWithin(BigInteger balance) {
        BigInteger forFees = balance.subtract(call.value());
        BigInteger spare = (feeCap == null ? forFees : forFees.min(feeCap)).subtract(l1Fee);
        return spare.signum() < 0 ? spare : spare.divide(BigInteger.valueOf(gasLimit));
    }

    UnsignedTransaction at(Network network, long nonce, Price price) {
        boolean legacy = GasPrices.isLegacy(network) && authorizations.isEmpty();
        return new UnsignedTransaction(
                network.chainId(), nonce, call, gasLimit, price.max(), price.tip(), legacy, authorizations);
    }
}
