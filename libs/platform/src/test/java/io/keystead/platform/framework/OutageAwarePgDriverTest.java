package io.keystead.platform.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.keystead.platform.errors.Failures;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetServer;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.pgclient.PgException;
import io.vertx.pgclient.SslMode;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Transaction;
import io.vertx.sqlclient.Tuple;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Makes Vert.x itself raise each failure that the driver knows by its text, so that a reworded one fails here. {@code
 * TimeoutPoolCreatorTest} covers the closing of idle connections.
 */
class OutageAwarePgDriverTest {
    @AutoClose
    static final LocalPostgres postgres = LocalPostgres.start();

    private final Vertx vertx = Vertx.vertx();
    private final Pool pool = OutageAwarePgDriver.pool(vertx, List.of(server()), new PoolOptions());

    @AfterEach
    void stop() throws Exception {
        await(vertx.close());
    }

    @Test
    void noConnectionInTime() throws Exception {
        NetServer silent =
                await(vertx.createNetServer().connectHandler(socket -> {}).listen(0, Loopback.HOST));
        Pool waiting = OutageAwarePgDriver.pool(
                vertx,
                List.of(server().setPort(silent.actualPort())),
                new PoolOptions().setConnectionTimeout(100).setConnectionTimeoutUnit(TimeUnit.MILLISECONDS));

        assertUnreachable(waiting.getConnection(), "Timeout");
        assertUnreachable(waiting.query("select").execute(), "Timeout");
        await(silent.close());
    }

    @Test
    void aServerThatHangsUpDuringTheTlsHandshake() throws Exception {
        NetServer closing = await(vertx.createNetServer()
                .connectHandler(socket -> socket.handler(request -> socket.close()))
                .listen(0, Loopback.HOST));
        Pool refused = OutageAwarePgDriver.pool(
                vertx, List.of(server().setPort(closing.actualPort()).setSslMode(SslMode.REQUIRE)), new PoolOptions());

        assertUnreachable(refused.query("select").execute(), "SSL handshake failed");
    }

    @Test
    void aStatementOrACommitAfterTheConnectionClosed() throws Exception {
        SqlConnection connection = await(pool.getConnection());
        Transaction transaction = await(connection.begin());

        terminate(connection);

        assertUnreachable(connection.query("select").execute(), "Connection is not active");
        assertUnreachable(transaction.commit(), "Connection is not active");
    }

    @Test
    void aStatementThatWasStillQueuedWhenTheConnectionClosed() throws Exception {
        SqlConnection connection = await(pool.getConnection());
        ((SocketConnectionBase) ((SqlConnectionInternal) connection).unwrap().unwrap()).suspendPipeline();
        Future<?> queued = connection.query("select").execute();

        terminate(connection);

        assertUnreachable(queued, "Pending requests failed");
    }

    @Test
    void aMistakeInAStatementIsNoOutage() {
        assertThat(failureOf(pool.query("select 'Timeout'::int").execute())).isInstanceOf(PgException.class);
        assertThat(failureOf(pool.preparedQuery("select $1::int").execute(Tuple.of("Timeout"))))
                .isNotInstanceOf(DatabaseUnreachableException.class);
    }

    private void terminate(SqlConnection connection) throws Exception {
        Promise<Void> closed = Promise.promise();
        connection.exceptionHandler(expected -> {}).closeHandler(closed::tryComplete);
        await(pool.preparedQuery("select pg_terminate_backend($1)")
                .execute(Tuple.of(PgConnection.cast(connection).processId())));
        await(closed.future());
    }

    private static PgConnectOptions server() {
        return new PgConnectOptions()
                .setHost(Loopback.HOST)
                .setPort(postgres.port())
                .setDatabase("postgres")
                .setUser(LocalPostgres.USER)
                .setPassword(LocalPostgres.PASSWORD);
    }

    private static void assertUnreachable(Future<?> result, String text) {
        Throwable failure = failureOf(result);
        assertThat(failure).isInstanceOf(DatabaseUnreachableException.class).hasMessageStartingWith(text);
        assertThat(Failures.explain(failure).body().status()).isEqualTo(503);
    }

    private static Throwable failureOf(Future<?> result) {
        return catchThrowable(() -> await(result)).getCause();
    }

    private static <T> T await(Future<T> result) throws Exception {
        return result.toCompletionStage().toCompletableFuture().get(1, TimeUnit.MINUTES);
    }
}
