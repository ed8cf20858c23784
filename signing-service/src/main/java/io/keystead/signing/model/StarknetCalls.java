package io.keystead.signing.model;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Amounts;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.StarknetTokenCall;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what a call on Starknet would spend. */
public final class StarknetCalls {
    private StarknetCalls() {}

    public static List<Call> read(StarknetNetwork network, List<StarknetCall> calls) {
        return calls.stream().map(call -> read(network, call)).toList();
    }

    /** Fees are paid in an ordinary token, whose transfers and fees count against one limit. */
    public static String tokenKey(StarknetNetwork network, AccountAddress token) {
        return token.equals(new StarknetAddress(network.feeToken())) ? Call.NATIVE_TOKEN : token.lowerHex();
    }

    private static Call read(StarknetNetwork network, StarknetCall call) {
        Optional<StarknetTokenCall> read = StarknetTokenCall.read(call.selector(), call.calldata());
        BigInteger amount = read.map(effect -> switch (effect.kind()) {
                    case SEND, ALLOW -> effect.quantity();
                    case REVOKE, REVOKE_OR_ALLOW_ITEM -> BigInteger.ZERO;
                    case SEND_ITEMS, ALLOW_ALL, MALFORMED -> Amounts.MAX;
                })
                .orElse(BigInteger.ZERO);
        var spend = new Call.Spend(
                StarknetTokenCall.nameOf(call.selector()).orElse(null),
                tokenKey(network, call.contractAddress()),
                amount,
                read.isEmpty() ? call.contractAddress().lowerHex() : payee(read.get()));
        return new Call(call.contractAddress(), call.selector().toString(), BigInteger.ZERO, spend, call);
    }

    private static @Nullable String payee(StarknetTokenCall effect) {
        return effect.kind() == StarknetTokenCall.Kind.MALFORMED
                ? null
                : new StarknetAddress(effect.party()).lowerHex();
    }
}
