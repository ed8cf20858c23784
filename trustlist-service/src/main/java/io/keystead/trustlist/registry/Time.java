package io.keystead.trustlist.registry;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;

/** The time that timelocks and security periods are measured by. */
@ApplicationScoped
public class Time {
    /** In whole seconds since 1970, like a block's timestamp. */
    public long now() {
        return Instant.now().getEpochSecond();
    }
}
