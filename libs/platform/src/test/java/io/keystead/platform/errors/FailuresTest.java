package io.keystead.platform.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.netty.channel.unix.Errors;
import io.vertx.core.Vertx;
import io.vertx.core.VertxException;
import io.vertx.core.VertxOptions;
import java.net.SocketException;
import java.net.UnknownHostException;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void aResetConnectionIsAnOutage() {
        assertThat(Failures.explain(new SocketException("Connection reset"))
                        .body()
                        .status())
                .isEqualTo(503);
    }

    @Test
    void aTimeoutThatDidNotComeFromTheDatabaseDriverIsNotBlamedOnIt() {
        assertThat(Failures.explain(new VertxException("Timeout")).code()).isEqualTo(ErrorCode.INTERNAL_ERROR);
    }

    @Test
    void aHostThatHasLeftTheDnsIsAnOutage() {
        assertThat(Failures.explain(new UnknownHostException("keystead-db-rw"))
                        .body()
                        .status())
                .isEqualTo(503);
    }

    @Test
    void aResetOfTheNativeTransportIsAnOutage() {
        Vertx vertx = Vertx.vertx(new VertxOptions().setPreferNativeTransport(true));
        try {
            if (!vertx.isNativeTransportEnabled()) {
                System.err.println("SKIPPED: epoll does not load here: " + vertx.unavailableNativeTransportCause());
            }
            assumeTrue(vertx.isNativeTransportEnabled());

            var reset = new Errors.NativeIoException("read", Errors.ERRNO_ECONNRESET_NEGATIVE);
            assertThat(Failures.explain(reset).body().status()).isEqualTo(503);
        } finally {
            vertx.close();
        }
    }
}
