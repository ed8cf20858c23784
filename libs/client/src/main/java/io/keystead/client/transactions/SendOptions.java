package io.keystead.client.transactions;

import org.jspecify.annotations.Nullable;

/**
 * Who pays for a send, and how long the call waits.
 *
 * @param selectFeeOption null takes the first option
 * @param statusPolling null returns right after Execute
 * @param idempotencyKey makes a repeated send find the first one's transaction
 * @param gasLimit the least gas that the call gets. EVM networks only
 */
public record SendOptions(
        TransactionMode mode,
        @Nullable FeeOptionSelector selectFeeOption,
        @Nullable StatusPolling statusPolling,
        @Nullable String idempotencyKey,
        @Nullable Long gasLimit) {
    public static final SendOptions DEFAULT = new SendOptions(TransactionMode.RELAYER, null, StatusPolling.DEFAULT);

    public SendOptions(
            TransactionMode mode, @Nullable FeeOptionSelector selectFeeOption, @Nullable StatusPolling statusPolling) {
        this(mode, selectFeeOption, statusPolling, null, null);
    }

    public SendOptions withIdempotencyKey(String idempotencyKey) {
        return new SendOptions(mode, selectFeeOption, statusPolling, idempotencyKey, gasLimit);
    }

    public SendOptions withGasLimit(long gasLimit) {
        return new SendOptions(mode, selectFeeOption, statusPolling, idempotencyKey, gasLimit);
    }

    public SendOptions withMode(TransactionMode mode) {
        return new SendOptions(mode, selectFeeOption, statusPolling, idempotencyKey, gasLimit);
    }

    public SendOptions withFeeSelector(FeeOptionSelector selectFeeOption) {
        return new SendOptions(mode, selectFeeOption, statusPolling, idempotencyKey, gasLimit);
    }

    public SendOptions withPolling(StatusPolling statusPolling) {
        return new SendOptions(mode, selectFeeOption, statusPolling, idempotencyKey, gasLimit);
    }

    public SendOptions withoutWaiting() {
        return new SendOptions(mode, selectFeeOption, null, idempotencyKey, gasLimit);
    }
}
