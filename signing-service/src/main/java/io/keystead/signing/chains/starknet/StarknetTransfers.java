package io.keystead.signing.chains.starknet;

import io.keystead.platform.json.Json;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.Simulation;
import io.keystead.signing.sending.family.Transfers;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetCall;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;

/** A funding key's payments on Starknet, which are transfers of the token that fees are paid in. */
record StarknetTransfers(StarknetAccountState account, SigningGate gate) implements Transfers {
    @Override
    public Uni<Draft> topUp(KeyIdentity relayer, BigInteger amount) {
        List<Felt> calldata = Felts.joined(List.of(List.of(Felt.parse(relayer.address())), Felts.ofU256(amount)));
        List<StarknetCall> calls = List.of(new StarknetCall(account.network().feeToken(), "transfer", calldata));
        return new StarknetSimulator(account)
                .run(calls)
                .map(Simulation::orThrow)
                .map(needs -> new StarknetDraft(
                        account, gate, new UnpricedInvoke(calls, needs.calls()), needs.deployment(), null));
    }

    @Override
    public boolean pays(QueuedNonce entry, KeyIdentity relayer) {
        return Json.readTrusted(entry.draft(), UnpricedInvoke.class).calls().stream()
                .anyMatch(call -> call.calldata().get(0).equals(Felt.parse(relayer.address())));
    }
}
