package io.keystead.signing.model;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Amounts;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.StarknetTokenCall;
import java.math.BigInteger;
import java.util.List;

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
        BigInteger amount = StarknetTokenCall.read(call.selector(), call.calldata())
                .map(effect -> switch (effect.kind()) {
                    case SEND, ALLOW -> effect.quantity();
                    case REVOKE, REVOKE_OR_ALLOW_ITEM -> BigInteger.ZERO;
                    case SEND_ITEMS, ALLOW_ALL, MALFORMED -> Amounts.MAX;
                })
                .orElse(BigInteger.ZERO);
        var spend = new Call.Spend(
                StarknetTokenCall.nameOf(call.selector()).orElse(null),
                tokenKey(network, call.contractAddress()),
                amount);
        return new Call(call.contractAddress(), call.selector().toString(), BigInteger.ZERO, spend, call);
    }
}
