package io.keystead.signing.chains.starknet;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.gate.StarknetSignable;
import io.keystead.signing.keys.ArgentKeyScheme;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.Orders;
import io.keystead.signing.sending.family.Simulation;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.account.OutsideExecution;
import io.micrometer.core.instrument.binder.http.Outcome;
import io.smallrye.mutiny.Uni;
import java.time.Instant;

/** Orders as SNIP-9 outside executions. Each names the one relayer that may run it. */
record StarknetOrders(StarknetAccountState wallet, SigningGate gate) implements Orders {

    /** One at a time, so that each simulation sees the state that its order will. */
    @Override
    public int maxInFlight(Transaction txn) {
        return 1;
    }

    /** Nobody else can run the order, so it is enough that its relayer simulates and prices it. */
    @Override
    public Uni<Simulation<UnsignedOrder>> simulate(Transaction txn, KeyIdentity relayer) {
        return Uni.createFrom().item(Simulation.passed(new UnsignedOrder(null, behindAnother -> sign(txn, relayer))));
    }

    @Override
    public Instant signedAt(Transaction txn) {
        return SignedOutsideExecution.of(txn).signedAt();
    }

    /** Only a relayer of the previous release hands one back, once another transaction is confirmed at its nonce. */
    @Override
    public Uni<Outcome> outcome(Transaction txn, boolean mayRetry) {
        return Uni.createFrom().item(new Outcome.Ended(txn.progress().failed(Failure.NOT_RELAYED, null)));
    }

    /** The order's nonce is the transaction's id, so the account itself runs one transaction only once. */
    private Uni<Handover> sign(Transaction txn, KeyIdentity relayer) {
        StarknetNetwork network = wallet.network();
        StarknetNetwork.Relayer settings = requireNonNull(network.relayer());
        var order = new OutsideExecution(
                network.chainFelt(),
                wallet.address(),
                StarknetAddress.parse(relayer.address()),
                Felt.parse("0x" + txn.id().toString().replace("-", "")),
                Felt.ZERO,
                Felt.of(Math.max(Instant.now().getEpochSecond(), wallet.head().time())
                        + settings.orderLifetime().toSeconds()),
                StarknetCallFormat.callsOf(txn));
        return wallet.contract()
                .chain(contract -> gate.sign(
                                wallet.key(),
                                new StarknetSignable.OutsideOrder(txn.accepted().principal(), network, txn.id(), order))
                        .map(ArgentKeyScheme::decodeSignature)
                        .map(signature -> new SignedOutsideExecution(
                                contract.deploymentThrough(settings.deployer()),
                                order.submission(signature),
                                Instant.now()))
                        .map(signed -> new Handover(Json.text(signed), null)));
    }
}
