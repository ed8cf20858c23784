package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.node.CallRequest;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.Transfers;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;

/** A funding key's payments on an EVM chain. */
record EvmTransfers(EvmAccount account, SigningGate gate) implements Transfers {
    /** Estimated, because 21,000 gas is too little on some chains, and for a new account after Amsterdam. */
    @Override
    public Uni<Draft> topUp(KeyIdentity relayer, BigInteger amount) {
        var call = new Call(Address.parse(relayer.address()), amount, Bytes.EMPTY);
        return new EvmSimulator(account)
                .run(CallRequest.of(account.address(), call))
                .map(run -> GasLimits.withMargin(run.orThrow()))
                .chain(gas ->
                        account.l1Fee(call, gas).map(l1Fee -> new UnpricedTransaction(call, gas, l1Fee, List.of())))
                .map(unpriced -> new EvmDraft(account, gate, unpriced, null));
    }

    @Override
    public boolean pays(QueuedNonce entry, KeyIdentity relayer) {
        return relayer.hasAddress(UnpricedTransaction.of(entry).call().to());
    }
}
