package io.keystead.signing.chains.evm;

import io.keystead.evm.account.GasCosts;
import io.smallrye.mutiny.Uni;

/** Turns the gas that a simulation needed into the gas that is signed for. */
final class GasLimits {
    /** EIP-7825's limit on one transaction. Only a node's own estimate may pass it, as it can on other forks. */
    static final long MAX_GAS = 1 << 24;

    private GasLimits() {}

    /** A plain payment needs none of the chain's prices, so it does not wait for them to be measured. */
    static Uni<Long> of(EvmPayload payload, long gas, ChainRules rules) {
        return payload.dataLength() == 0 && payload.gasLimit() == 0
                ? Uni.createFrom().item(withMargin(gas))
                : rules.gasCosts().map(costs -> of(payload, gas, costs));
    }

    static long withMargin(long gas) {
        return capped(gas, gas + gas / 4);
    }

    static long capped(long needed, long wanted) {
        return needed > MAX_GAS ? needed + needed / 64 : Math.max(needed, Math.min(MAX_GAS, wanted));
    }

    private static long of(EvmPayload payload, long gas, GasCosts costs) {
        // A storage slot that was set during the simulation may be empty by the time of the block.
        long estimated = gas + gas / 4 + costs.newSlot();
        if (payload.gasLimit() == 0) {
            return capped(gas, estimated);
        }
        // The caller's figure is for the call itself, which gets at most 63/64 of what is left when it starts.
        long beforeTheCall = Math.min(gas, costs.start() + costs.perByte() * payload.dataLength());
        return capped(gas, Math.max(estimated, payload.gasLimit() + payload.gasLimit() / 63 + beforeTheCall));
    }
}
