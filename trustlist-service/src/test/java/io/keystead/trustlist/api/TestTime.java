package io.keystead.trustlist.api;

import io.keystead.trustlist.registry.Time;
import io.quarkus.test.Mock;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.atomic.AtomicLong;

/** A clock that only tests move. */
@Mock
@ApplicationScoped
public class TestTime extends Time {
    private final AtomicLong now = new AtomicLong(2_000_000_000);

    @Override
    public long now() {
        return now.get();
    }

    public void set(long second) {
        now.set(second);
    }

    public void advance(long seconds) {
        now.addAndGet(seconds);
    }
}
