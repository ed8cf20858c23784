package io.keystead.signing.chains.evm;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.transactions.Deployment;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.config.Network;
import io.keystead.platform.json.Json;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.QueuedNonce;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A transaction without its nonce and price, as it is stored with its nonce.
 *
 * @param plainCall null for a deployment or a batch, so that a release without those cannot read it as a plain call
 * @param feeCap a bound on the fee, which only a session's transaction from the previous release has
 * @param batch null unless the call is the wallet's own batch
 */
record UnpricedTransaction(
        @JsonProperty("call") @Nullable Call plainCall,
        long gasLimit,
        BigInteger l1Fee,
        List<SignedAuthorization> authorizations,
        @Nullable BigInteger feeCap,
        @Nullable Deployment deployment,
        @Nullable BatchTerms batch,
        @Nullable Call batchCall) {

    /**
     * What the call of a batch does not show.
     *
     * @param spends the ether that its calls take from the wallet's balance
     * @param delegate set if each attempt carries the wallet's authorization, which uses the next nonce too
     */
    record BatchTerms(BigInteger spends, @Nullable Address delegate) {}

    UnpricedTransaction(Call call, long gasLimit, BigInteger l1Fee, List<SignedAuthorization> authorizations) {
        this(call, gasLimit, l1Fee, authorizations, null);
    }

    UnpricedTransaction(
            Call call,
            long gasLimit,
            BigInteger l1Fee,
            List<SignedAuthorization> authorizations,
            @Nullable BigInteger feeCap) {
        this(call, gasLimit, l1Fee, authorizations, feeCap, null, null, null);
    }

    static UnpricedTransaction deploying(Deployment deployment, long gasLimit, BigInteger l1Fee) {
        return new UnpricedTransaction(null, gasLimit, l1Fee, List.of(), null, deployment, null, null);
    }

    static UnpricedTransaction of(QueuedNonce entry) {
        return Json.readTrusted(entry.draft(), UnpricedTransaction.class);
    }

    UnpricedTransaction asBatch(BatchTerms terms) {
        return new UnpricedTransaction(null, gasLimit, l1Fee, authorizations, feeCap, null, terms, call());
    }

    UnpricedTransaction carrying(SignedAuthorization authorization) {
        return new UnpricedTransaction(
                plainCall, gasLimit, l1Fee, List.of(authorization), feeCap, deployment, batch, batchCall);
    }

    Call call() {
        return deployment == null ? requireNonNull(batch == null ? plainCall : batchCall) : deployment.asCall();
    }

    /** What it takes from the sender's balance, apart from the fee. */
    BigInteger value() {
        return batch == null ? call().value() : batch.spends();
    }

    /** The contract that the sender authorizes in this same transaction, if any. */
    Optional<Address> ownDelegate() {
        return Optional.ofNullable(batch).map(BatchTerms::delegate);
    }

    /** The most that the sender can be charged. */
    BigInteger feeAt(BigInteger gasPrice) {
        return l1Fee.add(gasPrice.multiply(BigInteger.valueOf(gasLimit)));
    }

    /** The highest gas price that the balance covers; negative if it does not even cover the value. */
    BigInteger priceWithin(BigInteger balance) {
        BigInteger forFees = balance.subtract(value());
        BigInteger spare = (feeCap == null ? forFees : forFees.min(feeCap)).subtract(l1Fee);
        return spare.signum() < 0 ? spare : spare.divide(BigInteger.valueOf(gasLimit));
    }

    UnsignedTransaction at(Network network, long nonce, Price price) {
        boolean legacy = GasPrices.isLegacy(network) && authorizations.isEmpty();
        return new UnsignedTransaction(
                network.chainId(),
                nonce,
                call(),
                gasLimit,
                price.max(),
                price.tip(),
                legacy,
                authorizations,
                deployment != null);
    }
}
