package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.Log;
import io.keystead.signing.model.Transaction;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Picks the logs of a wallet's calls out of a receipt. An order logs its fee, then its calls, then {@code Relayed}.
 *
 * @param orderNonce null if the wallet sent the transaction itself
 * @param feeLogger the address that logs the order's fee, or null if it has none
 */
record OwnLogs(
        Address wallet,
        @Nullable BigInteger orderNonce,
        @Nullable Address feeLogger) {
    static OwnLogs of(Transaction txn) {
        Address wallet = Address.parse(txn.wallet());
        if (!txn.quote().relayed()) {
            return new OwnLogs(wallet, null, null);
        }
        Address feeLogger = Optional.ofNullable(txn.accepted().fee())
                .map(fee -> fee.token().contractAddress() == null
                        ? TokenEvents.ETHER_LOGGER
                        : Address.parse(fee.token().contractAddress()))
                .orElse(null);
        return new OwnLogs(wallet, SignedOrder.nonceOf(txn.id()), feeLogger);
    }

    /**
     * Nothing marks where an order starts inside another contract's transaction, so there it is taken to start where the
     * order before it ended.
     *
     * @param direct whether the transaction was sent to the wallet
     */
    List<Log> among(List<Log> logs, boolean direct) {
        int start = 0;
        int end = logs.size();
        if (orderNonce != null) {
            List<Bytes> ended = List.of(KeysteadAccount.RELAYED_TOPIC, Bytes.of(Words.of(orderNonce)));
            end = (int) logs.stream()
                    .takeWhile(log ->
                            !(log.address().equals(wallet) && log.topics().equals(ended)))
                    .count();
            for (int i = 0; i < end && !direct; i++) {
                start = logs.get(i).topics().indexOf(KeysteadAccount.RELAYED_TOPIC) == 0 ? i + 1 : start;
            }
        }
        return withoutFee(logs.subList(start, end)).stream()
                // The wallet's own logs are the account contract's bookkeeping.
                .filter(log -> !log.address().equals(wallet))
                .toList();
    }

    private List<Log> withoutFee(List<Log> logs) {
        List<Bytes> fromWallet = List.of(TokenEvents.TRANSFER, Bytes.of(Words.of(wallet)));
        for (int i = 0; i < logs.size(); i++) {
            Log log = logs.get(i);
            if (log.address().equals(feeLogger)
                    && log.topics().size() == 3
                    && log.topics().subList(0, 2).equals(fromWallet)) {
                return logs.subList(i + 1, logs.size());
            }
        }
        return logs;
    }
}
