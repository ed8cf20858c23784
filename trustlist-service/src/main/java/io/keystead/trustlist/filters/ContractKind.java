package io.keystead.trustlist.filters;

import io.keystead.evm.Bytes;
import io.keystead.trustlist.calldata.Method;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What strangers can take from a contract, as far as the method selectors in its code show. */
public enum ContractKind {
    /** An account with no code, or with only an EIP-7702 delegation. */
    NOT_A_CONTRACT,
    ORDINARY,
    /** Anyone can collect what it holds, as with a swap router, or a share of it, as with an ERC-4626 vault. */
    SWEEPABLE,
    /** Anyone can have it make any call, and so also use the allowances that it was given. */
    PUBLIC_FORWARDER;

    private static final int PUSH4 = 0x63;
    private static final byte DELEGATION_PREFIX = (byte) 0xef;
    private static final Set<Long> FORWARDS =
            selectors("aggregate((address,bytes)[])", "aggregate3((address,bool,bytes)[])");
    private static final Set<Long> SWEEPS = selectors(
            "execute(bytes,bytes[])",
            "execute(bytes,bytes[],uint256)",
            "sweepToken(address,uint256,address)",
            "modifyLiquidities(bytes,uint256)",
            "removeLiquidityETHSupportingFeeOnTransferTokens(address,uint256,uint256,uint256,address,uint256)",
            "skim(address)",
            "previewRedeem(uint256)");

    /** Compilers dispatch on a selector by pushing it as a constant. A proxy's code has none, and so shows nothing. */
    public static ContractKind of(Bytes code) {
        ByteBuffer bytes = ByteBuffer.wrap(code.toArray());
        if (code.isEmpty() || bytes.get(0) == DELEGATION_PREFIX) {
            return NOT_A_CONTRACT;
        }
        ContractKind kind = ORDINARY;
        for (int at = 0; at + Integer.BYTES < code.length(); at++) {
            if (bytes.get(at) == PUSH4) {
                long selector = Integer.toUnsignedLong(bytes.getInt(at + 1));
                if (FORWARDS.contains(selector)) {
                    return PUBLIC_FORWARDER;
                }
                kind = SWEEPS.contains(selector) ? SWEEPABLE : kind;
            }
        }
        return kind;
    }

    private static Set<Long> selectors(String... signatures) {
        return Stream.of(signatures).map(each -> Method.of(each).selector()).collect(Collectors.toUnmodifiableSet());
    }
}
