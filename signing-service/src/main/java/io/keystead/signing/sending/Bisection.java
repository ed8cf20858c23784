package io.keystead.signing.sending;

import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.function.Function;

/** Finds the first block in which something holds, given that it goes on holding from there. */
public final class Bisection {
    private Bisection() {}

    /** Empty if the test does not hold even at {@code high}. */
    public static Uni<Optional<Long>> firstBlockWhere(Function<Long, Uni<Boolean>> test, long low, long high) {
        if (low >= high) {
            return test.apply(high).map(holds -> holds ? Optional.of(high) : Optional.empty());
        }
        long middle = (low + high) >>> 1;
        return test.apply(middle)
                .chain(holds -> holds ? firstBlockWhere(test, low, middle) : firstBlockWhere(test, middle + 1, high));
    }
}
