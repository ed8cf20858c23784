package io.keystead.platform.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.testbed.LocalPostgres;
import io.netty.channel.unix.Errors;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxException;
import io.vertx.core.VertxOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.PreparedQuery;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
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
    void aStatementThatALaterReleasesMigrationOutdatedMayBeRepeated() {
        Vertx vertx = Vertx.vertx();
        try (LocalPostgres postgres = LocalPostgres.start()) {
            PgConnectOptions options = PgConnectOptions.fromUri(postgres.url())
                    .setUser(LocalPostgres.USER)
                    .setPassword(LocalPostgres.PASSWORD)
                    .setCachePreparedStatements(true);
            PgConnection connection = await(PgConnection.connect(vertx, options));
            await(connection.query("create table growing (a int)").execute());
            PreparedQuery<RowSet<Row>> all = connection.preparedQuery("select * from growing");
            await(all.execute());
            await(connection.query("alter table growing add column b int").execute());

            ErrorBody error =
                    Failures.explain(catchThrowable(() -> await(all.execute()))).body();

            assertThat(error.status()).isEqualTo(503);
            assertThat(error.retryable()).isTrue();
            assertThat(await(all.execute()).columnsNames()).containsExactly("a", "b");
        } finally {
            vertx.close();
        }
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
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
