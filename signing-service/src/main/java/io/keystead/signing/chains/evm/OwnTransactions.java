package io.keystead.signing.chains.evm;

import static io.keystead.signing.chains.evm.SimulationFailures.then;
import static java.util.Objects.requireNonNull;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.account.AccountVersion;
import io.keystead.evm.account.Batch;
import io.keystead.evm.transactions.Deployment;
import io.keystead.signing.sending.family.Simulation;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** Works out the transaction with which a wallet would send a payload itself, for its quote and again for signing. */
record OwnTransactions(EvmSimulator simulator) {

    /** @param gas what the payload needed in the simulation, or its gas limit if that is more */
    record Plan(long gas, UnpricedTransaction transaction) {}

    Uni<Simulation<Plan>> plan(EvmPayload payload) {
        if (payload.batched()) {
            return wallet().rules()
                    .delegate()
                    .chain(delegate -> then(
                            delegate.orFailure(), version -> simulate(payload, gas -> batch(payload, version, gas))));
        }
        return simulate(payload, gas -> single(payload, gas));
    }

    private Uni<Simulation<Plan>> simulate(EvmPayload payload, Function<Long, Uni<UnpricedTransaction>> builder) {
        return simulator
                .ofOwn(payload)
                .chain(run -> run.chain(gas -> builder.apply(gas)
                        .map(transaction -> new Plan(Math.max(gas, payload.gasLimit()), transaction))));
    }

    private Uni<UnpricedTransaction> single(EvmPayload payload, long gas) {
        Deployment deployment = payload.deployment();
        Call call = deployment == null ? payload.calls().get(0) : deployment.asCall();
        return GasLimits.of(payload, gas, wallet().rules())
                .chain(limit -> wallet().l1Fee(call, limit)
                        .map(l1Fee -> deployment == null
                                ? new UnpricedTransaction(call, limit, l1Fee, List.of())
                                : UnpricedTransaction.deploying(deployment, limit, l1Fee)));
    }

    private Uni<UnpricedTransaction> batch(EvmPayload payload, AccountVersion version, long gas) {
        var batch = new Batch(version, payload.calls());
        var call = new Call(wallet().address(), BigInteger.ZERO, batch.data());
        Address delegate = wallet().isDelegated() && batch.logsItself()
                ? null
                : requireNonNull(wallet().network().relayer()).delegate();
        return wallet().rules()
                .relayCosts()
                .chain(costs -> GasLimits.of(payload, gas, wallet().rules())
                        .map(limit -> GasLimits.capped(gas + costs.authorization(), limit + costs.authorization())))
                .chain(limit -> wallet().l1Fee(call, limit).chain(l1Fee -> {
                    var bare = new UnpricedTransaction(call, limit, l1Fee, List.of());
                    return spends(payload, bare.feeAt(wallet().prices().offer().max()))
                            .map(spends -> bare.asBatch(new UnpricedTransaction.BatchTerms(spends, delegate)));
                }));
    }

    /** A batch that brings in ether before it sends it needs less of the balance than its calls add up to. */
    private Uni<BigInteger> spends(EvmPayload payload, BigInteger fee) {
        BigInteger spare = wallet().balance().subtract(fee).max(BigInteger.ZERO);
        return simulator
                .affords(fee, payload)
                .map(affords -> affords ? payload.value().min(spare) : payload.value());
    }

    private EvmAccount wallet() {
        return simulator.account();
    }
}
