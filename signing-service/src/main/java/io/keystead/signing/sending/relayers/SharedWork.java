package io.keystead.signing.sending.relayers;

import io.keystead.platform.background.Contexts;
import io.smallrye.mutiny.Uni;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Runs work for the first caller, and gives its outcome to all who ask meanwhile. One who stops waiting does not stop it. */
final class SharedWork<T> {
    private final Supplier<Uni<T>> work;
    private CompletableFuture<T> latest = CompletableFuture.failedFuture(new IllegalStateException("It has not run"));

    SharedWork(Supplier<Uni<T>> work) {
        this.work = work;
    }

    Uni<T> join() {
        return Contexts.resumeHere(Uni.createFrom().completionStage(this::current));
    }

    private synchronized CompletableFuture<T> current() {
        if (latest.isDone()) {
            latest = Uni.createFrom().<T>deferred(work::get).subscribeAsCompletionStage();
        }
        return latest.copy();
    }
}
