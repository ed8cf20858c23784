package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.Price;
import io.keystead.signing.sending.family.Draft;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.Optional;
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
        return unpriced.value();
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
    public int nonces() {
        return unpriced.ownDelegate().isPresent() ? 2 : 1;
    }

    @Override
    public Uni<Signed> sign(long nonce, Price price) {
        return authorized(nonce).chain(complete -> sign(complete.at(account.network(), nonce, price)));
    }

    /**
     * A chain raises the sender's nonce before it reads the authorization, so one for the next nonce is never skipped.
     * Signatures are deterministic, so each fee bump carries the same authorization as the first attempt.
     */
    private Uni<UnpricedTransaction> authorized(long nonce) {
        Optional<Address> delegate = unpriced.ownDelegate();
        if (txn == null || delegate.isEmpty()) {
            return Uni.createFrom().item(unpriced);
        }
        var authorization = new Authorization(account.network().chainId(), delegate.get(), nonce + 1);
        var signable = new EvmSignable.Delegation(
                txn.accepted().principal(),
                account.network(),
                txn.id(),
                authorization,
                EvmPayload.of(txn).read());
        return gate.sign(account.key(), signable)
                .map(signature ->
                        unpriced.carrying(new SignedAuthorization(authorization, Signature.parse(signature))));
    }

    private Uni<Signed> sign(UnsignedTransaction transaction) {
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
        if (txn.quote().relayed()) {
            return new EvmSignable.Relay(account.network(), txn.id(), transaction);
        }
        Principal principal = txn.accepted().principal();
        return unpriced.batch() == null
                ? new EvmSignable.OwnTransaction(principal, account.network(), txn.id(), transaction)
                : new EvmSignable.OwnBatch(principal, account.network(), txn.id(), transaction);
    }
}
