package io.keystead.signing.limits;

import io.keystead.signing.model.Transaction;
import java.util.List;
import java.util.function.Function;

/** Turns transactions into arrays for {@code unnest}, so that one statement handles them all. */
record Columns(List<Transaction> rows) {
    /** As text, which the statement casts. */
    String[] of(Function<Transaction, Object> value) {
        return rows.stream().map(value).map(Object::toString).toArray(String[]::new);
    }
}
