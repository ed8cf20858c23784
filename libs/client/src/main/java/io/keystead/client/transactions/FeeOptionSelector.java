package io.keystead.client.transactions;

import java.util.List;
import java.util.Optional;

/** Chooses how a transaction that is not sponsored pays. Choosing nothing cancels the send. */
@FunctionalInterface
public interface FeeOptionSelector {
    Optional<FeeOption> select(List<FeeOptionWithBalance> options);

    static FeeOptionSelector firstAvailable() {
        return options -> options.stream()
                .filter(FeeOptionWithBalance::isAffordable)
                .map(FeeOptionWithBalance::feeOption)
                .findFirst();
    }

    static FeeOptionSelector symbol(String symbol) {
        return options -> options.stream()
                .map(FeeOptionWithBalance::feeOption)
                .filter(option -> option.token().symbol().equalsIgnoreCase(symbol))
                .findFirst();
    }
}
