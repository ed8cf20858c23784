package io.keystead.platform.background;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs an action for each item, one after another unless stated. An action is not even called before its turn. */
public final class Sequence {
    private Sequence() {}

    public static <T> Uni<Void> forEach(List<T> items, Function<T, Uni<?>> action) {
        return whileTrue(items, item -> action.apply(item).replaceWith(true));
    }

    public static <T, R> Uni<List<R>> map(List<T> items, Function<T, Uni<R>> action) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(action::apply)
                .collect()
                .asList();
    }

    /** Like {@link #map}, but starts every action at once. The first failure is the result. */
    public static <T, R> Uni<List<R>> together(List<T> items, Function<T, Uni<R>> action) {
        return items.isEmpty()
                ? Uni.createFrom().item(List.of())
                : Uni.join()
                        .all(items.stream()
                                .map(item -> Uni.createFrom().<R>deferred(() -> action.apply(item)))
                                .toList())
                        .andFailFast();
    }

    /** Runs a batch of work again and again, until it returns false to say that no more is waiting. */
    public static Uni<Void> repeatWhileTrue(Supplier<Uni<Boolean>> batch) {
        return Multi.createBy()
                .repeating()
                .uni(batch::get)
                .whilst(Boolean.TRUE::equals)
                .onItem()
                .ignoreAsUni();
    }

    /** Stops at the first action that returns false. */
    public static <T> Uni<Void> whileTrue(List<T> items, Function<T, Uni<Boolean>> action) {
        return Uni.createFrom().deferred(() -> {
            var going = new AtomicBoolean(true);
            return map(
                            items,
                            item -> going.get()
                                    ? action.apply(item).invoke(going::set)
                                    : Uni.createFrom().item(false))
                    .replaceWithVoid();
        });
    }
}
