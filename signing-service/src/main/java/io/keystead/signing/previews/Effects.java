package io.keystead.signing.previews;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sums up a transaction's effects. */
final class Effects {
    private Effects() {}

    /** A token need not log what it does, so what a call states stands unless the simulation has a word on it. */
    static List<Effect> completed(List<Effect> simulated, List<Effect> stated) {
        Set<Effect> seen = simulated.stream().map(Effects::subject).collect(Collectors.toSet());
        return Stream.concat(simulated.stream(), stated.stream().filter(each -> !seen.contains(subject(each))))
                .toList();
    }

    /** Transfers between the same parties add up, and the last permission replaces those before it. */
    static List<Effect> merged(List<Effect> effects) {
        Map<Object, Effect> merged = new LinkedHashMap<>();
        for (Effect effect : effects) {
            // The ids of two items must not be added.
            Object key = effect.mayBeItem() ? merged.size() : effect.withAmount(BigInteger.ZERO);
            merged.merge(
                    key,
                    effect,
                    (before, next) -> next.kind().isTransfer()
                            ? next.withAmount(before.amount().add(next.amount()))
                            : next);
        }
        return merged.values().stream().filter(Effects::matters).toList();
    }

    /** A collection clears an item's approval, by naming nobody, whenever the item moves. */
    private static boolean matters(Effect effect) {
        return effect.kind().isTransfer()
                ? effect.mayBeItem() || effect.amount().signum() > 0
                : !effect.namesNobody();
    }

    private static Effect subject(Effect effect) {
        return Effect.of(effect.kind(), effect.token(), effect.party(), BigInteger.ZERO);
    }
}
