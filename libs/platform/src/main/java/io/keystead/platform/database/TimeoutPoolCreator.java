package io.keystead.platform.database;

import io.keystead.platform.framework.OutageAwarePgDriver;
import io.quarkus.arc.Unremovable;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Makes the reactive pool give up on a server that has gone silent. A machine that dies closes no connection, and
 * its queries would otherwise hold their requests and background jobs long after a standby has taken over.
 */
@Singleton
@Unremovable
class TimeoutPoolCreator implements PgPoolCreator {
    /** Above the 30 seconds for which the outbox's transaction may wait for Kafka. */
    private static final Duration SILENCE = Duration.ofSeconds(45);

    @Override
    public Pool create(Input input) {
        return create(input.vertx(), input.poolOptions(), input.pgConnectOptionsList(), SILENCE);
    }

    static Pool create(Vertx vertx, PoolOptions pool, List<PgConnectOptions> servers, Duration silence) {
        int millis = Math.toIntExact(silence.toMillis());
        for (PgConnectOptions server : servers) {
            server.setIdleTimeout(millis)
                    .setIdleTimeoutUnit(TimeUnit.MILLISECONDS)
                    .setConnectTimeout(millis / 3);
            // Under epoll, bytes that the other machine does not acknowledge are noticed sooner.
            server.setTcpUserTimeout(millis / 3);
            // A live server ends a slow statement first, so that none runs on with nobody waiting.
            server.getProperties().putIfAbsent("statement_timeout", Integer.toString(millis / 9 * 8));
        }
        // An unused connection leaves the pool before its socket would time out under a new query.
        pool.setIdleTimeout(millis / 3 * 2).setIdleTimeoutUnit(TimeUnit.MILLISECONDS);
        return OutageAwarePgDriver.pool(vertx, servers, pool);
    }
}
