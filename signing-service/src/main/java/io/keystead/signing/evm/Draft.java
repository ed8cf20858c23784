package io.keystead.signing.evm;

import io.keystead.evm.Call;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.config.Network;
import io.keystead.platform.json.Json;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.Slot;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A slot's transaction, but for its nonce and price. It is stored with the slot. No price takes its fee past {@code feeCap}. */
record Draft(
        Call call,
        long gasLimit,
        BigInteger l1Fee,
        List<SignedAuthorization> authorizations,
        @Nullable BigInteger feeCap) {
    Draft(Call call, long gasLimit, BigInteger l1Fee, List<SignedAuthorization> authorizations) {
        this(call, gasLimit, l1Fee, authorizations, null);
    }

    static Draft of(Slot slot) {
        return Json.readTrusted(slot.draft(), Draft.class);
    }

    /** The most that the sender's balance can fall by. */
    BigInteger costAt(BigInteger gasPrice) {
        return call.value().add(l1Fee).add(gasPrice.multiply(BigInteger.valueOf(gasLimit)));
    }

    /** The highest gas price that the balance covers; negative if it does not even cover the value. */
    BigInteger priceWithin(BigInteger balance) {
        BigInteger forFees = balance.subtract(call.value());
        BigInteger spare = (feeCap == null ? forFees : forFees.min(feeCap)).subtract(l1Fee);
        return spare.signum() < 0 ? spare : spare.divide(BigInteger.valueOf(gasLimit));
    }

    UnsignedTransaction at(Network network, long nonce, Price price) {
        boolean legacy = Market.isLegacy(network) && authorizations.isEmpty();
        return new UnsignedTransaction(
                network.chainId(), nonce, call, gasLimit, price.max(), price.tip(), legacy, authorizations);
    }
}
