package io.keystead.signing.chains.evm;

import io.keystead.evm.crypto.Signature;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.Price;
import io.keystead.signing.sending.family.Draft;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** @param txn null for a no-op or a top-up */
record EvmDraft(
        EvmAccount account,
        SigningGate gate,
        UnpricedTransaction unpriced,
        @Nullable Transaction txn) implements Draft {
    @Override
    public String stored() {
        return Json.text(unpriced);
    }

    @Override
    public BigInteger value() {
        return unpriced.call().value();
    }

    @Override
    public BigInteger feeAt(Price price) {
        return unpriced.feeAt(price.max());
    }

    /** The tip is part of the price. */
    @Override
    public BigInteger priceWithin(BigInteger fee, BigInteger tip) {
        return unpriced.priceWithin(fee.add(value())).min(GasPrices.cap(account.network()));
    }

    @Override
    public BigInteger deploymentFee() {
        return BigInteger.ZERO;
    }

    @Override
    public Uni<Signed> sign(long nonce, Price price) {
        UnsignedTransaction transaction = unpriced.at(account.network(), nonce, price);
        return gate.sign(account.key(), signable(transaction))
                .map(signature -> transaction.encode(Signature.parse(signature)))
                .map(raw -> new Signed(raw.toString(), raw.keccak().toString()));
    }

    private EvmSignable signable(UnsignedTransaction transaction) {
        if (txn == null) {
            return value().signum() == 0
                    ? new EvmSignable.NoOp(account.network(), transaction)
                    : new EvmSignable.RelayerTopUp(account.network(), transaction);
        }
        return txn.quote().relayed()
                ? new EvmSignable.Relay(account.network(), txn.id(), transaction)
                : new EvmSignable.OwnTransaction(txn.accepted().principal(), account.network(), txn.id(), transaction);
    }
}
