package io.keystead.trustlist.filters;

import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.Method;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Allows one method, or with no method a plain transfer, under conditions that must all hold. */
public record CallRule(@Nullable Method method, Route route, List<Predicate<Query>> conditions) implements NamedRule {
    /** Whether the listed address is the one called, or is named in a call to a token. */
    public enum Route {
        DIRECT,
        APPROVAL,
        ANY;

        boolean fits(boolean direct) {
            return this == ANY || (this == DIRECT) == direct;
        }
    }

    @Override
    public String name() {
        return method == null ? "plain-transfer" : method.signature();
    }

    long selector() {
        return method == null ? Calldata.EMPTY : method.selector();
    }

    boolean allows(Query query) {
        if (!route.fits(query.spender().equals(query.to()))) {
            return false;
        }
        for (Predicate<Query> condition : conditions) {
            if (!condition.test(query)) {
                return false;
            }
        }
        return true;
    }
}
