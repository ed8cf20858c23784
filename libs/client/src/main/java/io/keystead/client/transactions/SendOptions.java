package io.keystead.client.transactions;

import org.jspecify.annotations.Nullable;

/**
 * Who pays for a send, and how long the call waits.
 *
 * @param selectFeeOption null takes the first option
 * @param statusPolling null returns right after Execute
 */
public record SendOptions(
        TransactionMode mode,
        @Nullable FeeOptionSelector selectFeeOption,
        @Nullable StatusPolling statusPolling) {
    public static final SendOptions DEFAULT = new SendOptions(TransactionMode.RELAYER, null, StatusPolling.DEFAULT);

    public SendOptions withMode(TransactionMode mode) {
        return new SendOptions(mode, selectFeeOption, statusPolling);
    }

    public SendOptions withFeeSelector(FeeOptionSelector selectFeeOption) {
        return new SendOptions(mode, selectFeeOption, statusPolling);
    }

    public SendOptions withPolling(StatusPolling statusPolling) {
        return new SendOptions(mode, selectFeeOption, statusPolling);
    }

    public SendOptions withoutWaiting() {
        return new SendOptions(mode, selectFeeOption, null);
    }
}
