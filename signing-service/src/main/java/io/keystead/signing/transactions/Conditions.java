package io.keystead.signing.transactions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A where clause with only the conditions that a request has, so that Postgres can plan each by its index. */
public final class Conditions {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\?");

    private final List<String> conditions = new ArrayList<>();
    private final List<@Nullable Object> arguments = new ArrayList<>();

    /** Each value is bound to one question mark. */
    public Conditions and(String condition, @Nullable Object... values) {
        conditions.add(condition);
        Collections.addAll(arguments, values);
        return this;
    }

    Conditions and(Conditions more) {
        conditions.addAll(more.conditions);
        arguments.addAll(more.arguments);
        return this;
    }

    boolean isEmpty() {
        return conditions.isEmpty();
    }

    public String sql() {
        var count = new AtomicInteger();
        return PLACEHOLDER
                .matcher(String.join(" and ", conditions))
                .replaceAll(mark -> "\\$" + count.incrementAndGet());
    }

    public @Nullable Object[] arguments() {
        return arguments.toArray();
    }
}
