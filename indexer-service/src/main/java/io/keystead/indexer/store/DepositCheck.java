package io.keystead.indexer.store;

import io.keystead.indexer.chain.Holding;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A wallet's holding whose transfers from a block on have not been compared with its balance yet.
 *
 * @param amountBefore the last balance that is known from before that block
 * @param byRange whether the balance at one of its blocks could not be read
 * @param storedFrom all the wallet's transfers from this block up to the cursor are stored
 */
public record DepositCheck(
        Holding holding, long fromBlock, @Nullable BigInteger amountBefore, boolean byRange, long storedFrom) {
    public DepositCheck from(long block, @Nullable BigInteger amount) {
        return new DepositCheck(holding, block, amount, byRange, storedFrom);
    }
}
