package io.keystead.acceptance.dsl;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Waits for what another process does in its own time. */
public final class Eventually {
    private static final Duration TIMEOUT = Duration.ofSeconds(45);

    private Eventually() {}

    /** The first value that passes the check. */
    public static <T> T get(Supplier<T> probe, Consumer<T> check) {
        var last = new AtomicReference<T>();
        await().pollDelay(Duration.ZERO).pollInSameThread().atMost(TIMEOUT).untilAsserted(() -> {
            last.set(probe.get());
            check.accept(last.get());
        });
        return last.get();
    }
}
