package io.keystead.signing.server;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;

/** Reads how many attempts a client says that it made before this one. */
public final class RetryCount {
    static final String HEADER = "x-stainless-retry-count";
    static final int MAX = 999;

    private RetryCount() {}

    /** A request that does not say is a first attempt. */
    public static int of(ServerCaller caller) {
        String written = caller.request().retryCount();
        if (written == null) {
            return 0;
        }
        int count = written.strip().matches("\\d{1,9}") ? Integer.parseInt(written.strip()) : -1;
        if (count < 0 || count > MAX) {
            throw ApiException.invalid(HEADER, "must be from 0 to " + MAX);
        }
        return count;
    }
}
