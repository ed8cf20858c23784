package io.keystead.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.keystead.platform.errors.Failures;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ImpatientPoolTest {
    @AutoClose
    static final LocalPostgres postgres = LocalPostgres.start();

    private final Vertx vertx = Vertx.vertx(new VertxOptions().setPreferNativeTransport(true));
    private final List<NetSocket> toServer = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() throws Exception {
        await(vertx.close());
    }

    @Test
    void aQueryToASilentServerFailsAsAnOutageAndALaterOneHasANewConnection() throws Exception {
        Pool pool = pool();
        int first = backend(pool);

        toServer.forEach(socket -> socket.handler(lost -> {}));

        assertIsOutage(catchThrowable(() -> backend(pool)));
        // The pool may lend the connection once more while it closes.
        Optional.ofNullable(catchThrowable(() -> backend(pool))).ifPresent(ImpatientPoolTest::assertIsOutage);
        assertThat(backend(pool)).isNotEqualTo(first);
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
    void waitingInVainForAConnectionIsAnOutage() throws Exception {
        Pool pool = ImpatientPool.create(
                vertx,
                new PoolOptions().setMaxSize(1).setConnectionTimeout(3),
                List.of(throughProxy()),
                Duration.ofMinutes(1));
        await(pool.getConnection());

        assertIsOutage(catchThrowable(() -> await(pool.getConnection())));
        assertIsOutage(catchThrowable(() -> backend(pool)));
    }

    private Pool pool() throws Exception {
        return ImpatientPool.create(
                vertx, new PoolOptions().setMaxSize(1), List.of(throughProxy()), Duration.ofSeconds(4));
    }

    private PgConnectOptions throughProxy() throws Exception {
        NetClient client = vertx.createNetClient();
        NetServer proxy = await(vertx.createNetServer()
                .connectHandler(caller -> {
                    caller.pause();
                    client.connect(postgres.port(), Loopback.HOST).onSuccess(server -> {
                        toServer.add(server.handler(caller::write));
                        caller.handler(server::write).resume();
                    });
                })
                .listen(0, Loopback.HOST));
        return new PgConnectOptions()
                .setHost(Loopback.HOST)
                .setPort(proxy.actualPort())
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
