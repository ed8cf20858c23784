package io.keystead.bench.sending;

import io.keystead.testbed.ProviderLimits;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/** Lowers one of a provider's limits with each block until it refuses something, holds it there a while, and lifts it. */
public final class Squeeze {
    private static final int BLOCKS_HELD = 3;
    private static final int BLOCKS_PER_ROUND = 60;

    private final int first;
    private final IntConsumer limit;
    private final IntSupplier refusals;
    private int current;
    private int refusalsBefore;
    private int blocksSinceRefusal;

    public Squeeze(int first, IntConsumer limit, IntSupplier refusals) {
        this.first = first;
        this.limit = limit;
        this.refusals = refusals;
        current = first;
    }

    public void onBlock() {
        if (refusals.getAsInt() == refusalsBefore) {
            limit.accept(current);
            current = Math.max(1, current * 2 / 3);
        } else if (++blocksSinceRefusal == BLOCKS_HELD) {
            lift();
        } else if (blocksSinceRefusal == BLOCKS_PER_ROUND) {
            refusalsBefore = refusals.getAsInt();
            blocksSinceRefusal = 0;
            current = first;
        }
    }

    public void lift() {
        limit.accept(ProviderLimits.UNLIMITED);
    }
}
