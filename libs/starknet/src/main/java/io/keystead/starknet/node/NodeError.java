package io.keystead.starknet.node;

import io.keystead.evm.node.NodeException;

/** The errors of the node specification that change what a caller does next. */
public enum NodeError {
    CONTRACT_NOT_FOUND(20),
    ENTRY_POINT_NOT_FOUND(21),
    BLOCK_NOT_FOUND(24),
    CLASS_NOT_FOUND(28),
    TRANSACTION_NOT_FOUND(29),
    CONTRACT_ERROR(40),
    EXECUTION_ERROR(41),
    INVALID_NONCE(52),
    DUPLICATE(59),
    REPLACEMENT_UNDERPRICED(64),
    FEE_BELOW_MINIMUM(65);

    private final int code;

    NodeError(int code) {
        this.code = code;
    }

    public boolean is(Throwable failure) {
        return failure instanceof NodeException e && NodeException.isRefusal(e) && e.code() == code;
    }

    /**
     * Whether a call failed because the contract is missing, lacks the entry point or reverted. Otherwise the node
     * failed.
     */
    public static boolean isContractsFault(Throwable failure) {
        return CONTRACT_NOT_FOUND.is(failure) || ENTRY_POINT_NOT_FOUND.is(failure) || CONTRACT_ERROR.is(failure);
    }
}
