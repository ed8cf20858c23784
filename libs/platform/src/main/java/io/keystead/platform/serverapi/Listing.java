package io.keystead.platform.serverapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One page of a list. {@code nextCursor} is null on the last. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record Listing<T>(
        List<T> data,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable String nextCursor) {

    /** {@code found} has one more than the page holds, when there is more. */
    public static <S, T> Listing<T> of(List<S> found, int limit, ToLongFunction<S> position, Function<S, T> view) {
        return new Listing<>(
                found.stream().limit(limit).map(view).toList(),
                found.size() > limit ? Long.toString(position.applyAsLong(found.get(limit - 1))) : null);
    }
}
