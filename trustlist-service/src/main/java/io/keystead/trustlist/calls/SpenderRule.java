package io.keystead.trustlist.calls;

import io.keystead.evm.Address;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.Method;
import java.util.Map;

/** The spender as Argent's wallet derives it: loosely, from seven methods. It names a call that does not decode. */
public final class SpenderRule {
    private static final int MIN_LENGTH = Calldata.SELECTOR_LENGTH + 2 * Words.LENGTH;
    private static final Map<Long, Integer> ARGUMENT_BY_SELECTOR = Map.of(
            Method.of("transfer(address,uint256)").selector(), 0,
            Method.of("approve(address,uint256)").selector(), 0,
            Method.of("setApprovalForAll(address,bool)").selector(), 0,
            Method.of("transferFrom(address,address,uint256)").selector(), 1,
            Method.of("safeTransferFrom(address,address,uint256)").selector(), 1,
            Method.of("safeTransferFrom(address,address,uint256,bytes)").selector(), 1,
            Method.of("safeTransferFrom(address,address,uint256,uint256,bytes)").selector(), 1);

    private SpenderRule() {}

    public static Address spender(Address to, Calldata data) {
        Integer argument = ARGUMENT_BY_SELECTOR.get(data.selector());
        if (argument == null || data.length() < MIN_LENGTH) {
            return to;
        }
        int end = Calldata.SELECTOR_LENGTH + (argument + 1) * Words.LENGTH;
        return Address.of(data.bytes().slice(end - Address.LENGTH, end).toArray());
    }
}
