package io.keystead.client.transactions;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list, newest first.
 *
 * @param nextCursor null only on the last page. A filtered page before that may be short, or even empty
 */
public record TransactionPage(
        List<ListedTransaction> transactions, @Nullable String nextCursor) {}
