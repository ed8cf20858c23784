package io.keystead.client.transactions;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a transaction's sender pays the network, in the native token's smallest unit.
 *
 * @param max the most that the newest attempt can cost. Null until it is signed
 * @param paid null until it is in a block
 */
public record Fee(@Nullable BigInteger max, @Nullable BigInteger paid) {}
