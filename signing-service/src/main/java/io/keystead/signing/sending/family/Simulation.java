package io.keystead.signing.sending.family;

import io.keystead.signing.model.Failure;
import io.smallrye.mutiny.Uni;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a node made of some calls. If the node itself fails, that is neither of these, and is thrown. */
public sealed interface Simulation<T> {
    record Passed<T>(T result) implements Simulation<T> {
        @Override
        public <R> R either(Function<T, R> ifPassed, Function<Failure, R> ifFailed) {
            return ifPassed.apply(result);
        }
    }

    record Failed<T>(Failure failure) implements Simulation<T> {
        @Override
        public <R> R either(Function<T, R> ifPassed, Function<Failure, R> ifFailed) {
            return ifFailed.apply(failure);
        }
    }

    <R> R either(Function<T, R> ifPassed, Function<Failure, R> ifFailed);

    static <T> Simulation<T> passed(T result) {
        return new Passed<>(result);
    }

    static <T> Simulation<T> failed(Failure failure) {
        return new Failed<>(failure);
    }

    /** Fails a simulation that passed, if {@code check} answers a failure for its result. */
    default Simulation<T> unless(Function<T, @Nullable Failure> check) {
        return either(
                result -> {
                    Failure failure = check.apply(result);
                    return failure == null ? this : failed(failure);
                },
                failure -> this);
    }

    default <R> Simulation<R> map(Function<T, R> next) {
        return either(result -> passed(next.apply(result)), Simulation::failed);
    }

    default <R> Uni<Simulation<R>> chain(Function<T, Uni<R>> next) {
        return either(
                result -> next.apply(result).map(Simulation::passed),
                failure -> Uni.createFrom().item(Simulation.<R>failed(failure)));
    }

    default boolean hasPassed() {
        return this instanceof Passed;
    }

    default T orThrow() {
        return either(result -> result, failure -> {
            throw failure.toException();
        });
    }
}
