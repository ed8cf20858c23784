package io.keystead.client.transactions;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a transaction's sender pays the network, in the native token's smallest unit.
 *
 * @param max the most that the newest attempt can cost
 * @param paid what all attempts cost. Null until the transaction has ended
 */
public record Fee(BigInteger max, @Nullable BigInteger paid) {}
