package io.keystead.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.keystead.platform.errors.Failures;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.TcpRelay;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimeoutPoolCreatorTest {
    @AutoClose
    static final LocalPostgres postgres = LocalPostgres.start();

    private final Vertx vertx = Vertx.vertx(new VertxOptions().setPreferNativeTransport(true));

    @AutoClose
    final TcpRelay relay = new TcpRelay(postgres.port());

    @AfterEach
    void stop() throws Exception {
        await(vertx.close());
    }

    @Test
    void aQueryToASilentServerFailsAsAnOutageAndALaterOneHasANewConnection() throws Exception {
        Pool pool = pool();
        int first = backend(pool);

        relay.silenceOpenConnections();

        assertIsOutage(catchThrowable(() -> backend(pool)));
        // The pool may lend the connection once more while it closes.
        Optional.ofNullable(catchThrowable(() -> backend(pool))).ifPresent(TimeoutPoolCreatorTest::assertIsOutage);
        assertThat(backend(pool)).isNotEqualTo(first);
    }

    /** The kernel of a frozen server still accepts connections. */
    @ParameterizedTest
    @EnumSource(names = {"DISABLE", "REQUIRE"})
    void aLoginToASilentServerFailsAsAnOutageAndGivesItsPlaceBack(SslMode tls) throws Exception {
        try (var frozen = new ServerSocket(0, 0, InetAddress.getAllByName(Loopback.HOST)[0])) {
            Pool pool = TimeoutPoolCreator.create(
                    vertx,
                    new PoolOptions().setMaxSize(1),
                    List.of(throughRelay().setPort(frozen.getLocalPort()).setSslMode(tls), throughRelay()),
                    Duration.ofSeconds(2));

            assertIsOutage(catchThrowable(() -> backend(pool)));

            assertThat(backend(pool)).isPositive();
        }
    }

    @Test
    void aSlowStatementIsEndedByTheServer() throws Exception {
        Throwable failure =
                catchThrowable(() -> await(pool().query("select pg_sleep(600)").execute()));

        assertIsOutage(failure);
        Pool other = pool();
        assertThat(await(other.query("select from pg_stat_activity where wait_event = 'PgSleep'")
                        .execute()))
                .isEmpty();
    }

    @Test
    void aServiceKeepsItsOwnLimitForStatements() throws Exception {
        Pool pool = TimeoutPoolCreator.create(
                vertx,
                new PoolOptions(),
                List.of(throughRelay().addProperty("statement_timeout", "15s")),
                Duration.ofMinutes(1));

        assertThat(await(pool.query("show statement_timeout").execute())
                        .iterator()
                        .next()
                        .getString(0))
                .isEqualTo("15s");
    }

    @Test
    void waitingInVainForAConnectionIsAnOutage() throws Exception {
        Pool pool = TimeoutPoolCreator.create(
                vertx,
                new PoolOptions().setMaxSize(1).setConnectionTimeout(3),
                List.of(throughRelay()),
                Duration.ofMinutes(1));
        await(pool.getConnection());

        assertIsOutage(catchThrowable(() -> await(pool.getConnection())));
        assertIsOutage(catchThrowable(() -> backend(pool)));
    }

    private Pool pool() {
        return TimeoutPoolCreator.create(
                vertx, new PoolOptions().setMaxSize(1), List.of(throughRelay()), Duration.ofSeconds(4));
    }

    private PgConnectOptions throughRelay() {
        return new PgConnectOptions()
                .setHost(Loopback.HOST)
                .setPort(relay.port())
                .setDatabase("postgres")
                .setUser(LocalPostgres.USER)
                .setPassword(LocalPostgres.PASSWORD);
    }

    private static int backend(Pool pool) throws Exception {
        return await(pool.query("select pg_backend_pid()").execute())
                .iterator()
                .next()
                .getInteger(0);
    }

    private static void assertIsOutage(Throwable failure) {
        assertThat(failure).isInstanceOf(ExecutionException.class);
        assertThat(Failures.explain(failure).body().status())
                .as(failure.toString())
                .isEqualTo(503);
    }

    private static <T> T await(Future<T> result) throws Exception {
        return result.toCompletionStage().toCompletableFuture().get(1, TimeUnit.MINUTES);
    }
}
