package io.keystead.signing.chains.starknet;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.gate.StarknetSignable;
import io.keystead.signing.keys.ArgentKeyScheme;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.Price;
import io.keystead.signing.sending.family.Draft;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * @param deployment what deploying the sender needs first
 * @param txn null for a no-op or a top-up
 */
record StarknetDraft(
        StarknetAccountState account,
        SigningGate gate,
        UnpricedInvoke unpriced,
        Resources deployment,
        @Nullable Transaction txn)
        implements Draft {

    static boolean isDeployment(StarknetAccountState account, long nonce) {
        return nonce == 0 && !account.deployed();
    }

    @Override
    public String stored() {
        return Json.text(unpriced);
    }

    @Override
    public BigInteger value() {
        return unpriced.sent(account.network());
    }

    @Override
    public BigInteger feeAt(Price price) {
        return account.prices().cost(unpriced.amounts(), price);
    }

    @Override
    public BigInteger priceWithin(BigInteger fee, BigInteger tip) {
        return account.prices().priceWithin(unpriced.amounts(), fee, tip);
    }

    @Override
    public BigInteger deploymentFee() {
        return account.prices().cost(deployment, account.prices().offer());
    }

    @Override
    public Uni<Signed> sign(long nonce, Price price) {
        StarknetNetwork network = account.network();
        TransactionHeader header = TransactionHeader.of(
                network.chainFelt(), nonce, account.prices().fee(unpriced.amounts(), price));
        if (txn == null && isDeployment(account, nonce)) {
            return account.contract()
                    .map(contract -> new AccountTransaction.Deploy(header, contract))
                    .chain(deploy -> sign(deploy, new StarknetSignable.NoOp(network, deploy)));
        }
        var invoke = new AccountTransaction.Invoke(header, account.address(), unpriced.calls());
        if (txn == null) {
            return sign(
                    invoke,
                    invoke.calls().isEmpty()
                            ? new StarknetSignable.NoOp(network, invoke)
                            : new StarknetSignable.RelayerTopUp(network, invoke));
        }
        return sign(
                invoke,
                txn.quote().relayed()
                        ? new StarknetSignable.Relay(network, txn.id(), invoke)
                        : new StarknetSignable.Invoke(txn.accepted().principal(), network, txn.id(), invoke));
    }

    private Uni<Signed> sign(AccountTransaction transaction, StarknetSignable signable) {
        return gate.sign(account.key(), signable)
                .map(ArgentKeyScheme::decodeSignature)
                .map(signature -> new Signed(
                        transaction.toJson(signature).toString(),
                        transaction.hash().padded()));
    }
}
