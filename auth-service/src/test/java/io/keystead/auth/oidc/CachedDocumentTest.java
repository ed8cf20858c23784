package io.keystead.auth.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class CachedDocumentTest {
    private final AtomicLong clock = new AtomicLong(-5);
    private final List<CompletableFuture<String>> fetches = new ArrayList<>();
    private final CachedDocument<String> document = new CachedDocument<>(
            () -> {
                var fetch = new CompletableFuture<String>();
                fetches.add(fetch);
                return Uni.createFrom().completionStage(fetch);
            },
            clock::get);

    @Test
    void anUnknownKeyCausesOneSharedFetchAndThenNoneForTenSeconds() {
        hold("old");
        CompletableFuture<String> first = want("new");
        CompletableFuture<String> second = want("new");
        assertThat(want("old")).isCompletedWithValue("old");
        first.cancel(false);
        fetches.get(1).complete("new");
        assertThat(second).isCompletedWithValue("new");

        clock.addAndGet(Duration.ofSeconds(9).toNanos());
        assertThat(want("forged")).isCompletedWithValue("new");
        assertThat(fetches).hasSize(2);

        clock.addAndGet(Duration.ofSeconds(1).toNanos());
        assertThat(want("forged")).isNotDone();
        assertThat(fetches).hasSize(3);
    }

    @Test
    void aWithdrawnKeyIsForgottenWithinAnHourAndAFailureIsNotKept() {
        hold("old");
        clock.addAndGet(Duration.ofHours(1).toNanos());

        CompletableFuture<String> failed = want("old");
        fetches.get(1).completeExceptionally(new IOException());
        CompletableFuture<String> retried = want("old");
        fetches.get(2).complete("new");

        assertThat(failed).isCompletedExceptionally();
        assertThat(retried).isCompletedWithValue("new");
    }

    private void hold(String value) {
        CompletableFuture<String> first = want(value);
        fetches.get(0).complete(value);
        assertThat(first).isCompletedWithValue(value);
    }

    private CompletableFuture<String> want(String value) {
        return document.get(value::equals).subscribeAsCompletionStage();
    }
}
