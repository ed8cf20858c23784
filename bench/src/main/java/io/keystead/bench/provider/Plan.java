package io.keystead.bench.provider;

import io.keystead.client.transactions.TransactionMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What to measure.
 *
 * @param wallets scales every load: the single wallet sends five payments for each two of these
 */
public record Plan(Set<Load> loads, Set<TransactionMode> modes, int wallets) {
    private static final int FULL_SIZE = 200;

    public enum Load {
        MANY,
        ONE,
        WAITING
    }

    /** Words may come in any order. Empty if one is unknown. */
    public static Optional<Plan> parse(List<String> words) {
        Set<Load> loads = EnumSet.noneOf(Load.class);
        Set<TransactionMode> modes = EnumSet.noneOf(TransactionMode.class);
        int wallets = FULL_SIZE;
        for (String word : words) {
            switch (word.toLowerCase(Locale.ROOT)) {
                case "many" -> loads.add(Load.MANY);
                case "one" -> loads.add(Load.ONE);
                case "waiting" -> loads.add(Load.WAITING);
                case "native" -> modes.add(TransactionMode.NATIVE);
                case "relayed" -> modes.add(TransactionMode.RELAYER);
                default -> {
                    if (!word.matches("[1-9]\\d{0,3}")) {
                        return Optional.empty();
                    }
                    wallets = Integer.parseInt(word);
                }
            }
        }
        return Optional.of(new Plan(
                loads.isEmpty() ? EnumSet.allOf(Load.class) : loads,
                modes.isEmpty() ? EnumSet.allOf(TransactionMode.class) : modes,
                wallets));
    }
}
