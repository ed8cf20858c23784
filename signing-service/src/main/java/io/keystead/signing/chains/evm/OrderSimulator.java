package io.keystead.signing.chains.evm;

import io.keystead.evm.Call;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Quote;
import io.keystead.signing.sending.family.Simulation;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/** Simulates an order just before the wallet signs it, and settles how much gas its calls get. */
record OrderSimulator(RelayTerms terms, Quote quote, EvmPayload payload, List<Call> fee) {
    private static final Failure OUTGREW_ITS_FEE = Failure.of(
            Reason.SIMULATION_FAILED,
            "The call now needs more gas than its fee pays for, and was not sent. Prepare it again.");

    Uni<Simulation<Long>> gasForCalls() {
        Long paid = quote.paidGas();
        return needed(paid == null ? 0 : paid).chain(run -> {
            if (paid != null) {
                return Uni.createFrom()
                        .item(run.unless(gas -> gas > paid ? outgrown(gas) : null)
                                .map(gas -> paid));
            }
            return run.unless(quote::outgrownBy)
                    .chain(gas -> GasLimits.of(payload, gas, terms.wallet().rules()));
        });
    }

    /** The gas that the calls need, or any figure above it that is at most {@code enough}. */
    private Uni<Simulation<Long>> needed(long enough) {
        var simulator = new EvmSimulator(terms.wallet());
        BigInteger feeInEther = fee.stream().map(Call::value).reduce(BigInteger.ZERO, BigInteger::add);
        Failure tooPoor = terms.wallet().lacks(feeInEther.add(payload.value()));
        if (tooPoor != null && !payload.batched()) {
            return Uni.createFrom().item(Simulation.failed(tooPoor));
        }
        // A fee in ether cannot fail while the balance covers it.
        if (fee.isEmpty() || (tooPoor == null && fee.get(0).data().isEmpty())) {
            return simulator.ofCalls(payload.calls());
        }
        return simulator
                .ofCalls(fee, terms.feeGasLimit(), payload.calls())
                .chain(run -> SimulationFailures.then(
                        run, gas -> gas <= enough ? Uni.createFrom().item(run) : simulator.ofCalls(payload.calls())));
    }

    private Failure outgrown(long gas) {
        return Objects.requireNonNullElse(quote.outgrownBy(gas), OUTGREW_ITS_FEE);
    }
}
