package io.keystead.platform.framework;

import io.netty.handler.timeout.IdleStateEvent;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxException;
import io.vertx.core.impl.CloseFuture;
import io.vertx.core.impl.ContextInternal;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.core.impl.VertxInternal;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.impl.NetSocketInternal;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.impl.PgConnectionFactory;
import io.vertx.pgclient.impl.PgPoolImpl;
import io.vertx.pgclient.spi.PgDriver;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnectOptions;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.Connection;
import io.vertx.sqlclient.impl.PoolImpl;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import io.vertx.sqlclient.impl.command.CommandBase;
import io.vertx.sqlclient.spi.ConnectionFactory;
import java.util.List;
import java.util.function.Supplier;

/**
 * Vert.x's Postgres driver with two changes for outages, and with {@link SessionSettings}.
 *
 * <p>A connection is closed when its idle timeout passes. Vert.x only sends a Terminate message and waits for the server
 * to close, which a silent one never does, so the query or login would hang and occupy the pool.
 *
 * <p>Connection failures that Vert.x tells apart only by their text become a {@link DatabaseUnreachableException}.
 */
public final class OutageAwarePgDriver extends PgDriver {
    /** How those texts begin. {@code OutageAwarePgDriverTest} provokes each of them. */
    private static final List<String> OUTAGE_MESSAGES =
            List.of("Timeout", "Connection is not active", "SSL handshake failed", "Pending requests failed");

    private OutageAwarePgDriver() {}

    /** New connections go to each of the servers in turn. */
    public static Pool pool(Vertx vertx, List<PgConnectOptions> servers, PoolOptions options) {
        return new OutageAwarePgDriver().createPool(vertx, servers, options);
    }

    @Override
    public Pool newPool(
            Vertx vertx,
            Supplier<? extends Future<? extends SqlConnectOptions>> servers,
            PoolOptions options,
            CloseFuture closing) {
        PoolImpl pool = new PoolImpl((VertxInternal) vertx, this, false, options, null, null, closing) {
            @Override
            public Future<SqlConnection> getConnection() {
                return translate(super.getConnection());
            }

            @Override
            public <R> Future<R> schedule(ContextInternal context, CommandBase<R> command) {
                return translate(super.schedule(context, command));
            }
        };
        ConnectionFactory connections = createConnectionFactory(vertx, servers);
        pool.connectionProvider(connections::connect);
        pool.init();
        closing.add(connections);
        return new PgPoolImpl((VertxInternal) vertx, closing, pool);
    }

    /** A borrowed connection's statements, and its transaction's, do not pass through the pool. */
    @Override
    public SqlConnectionInternal wrapConnection(
            ContextInternal context, ConnectionFactory factory, Connection connection) {
        return super.wrapConnection(
                context, factory, Proxies.around(Connection.class, connection, (arguments, call) -> {
                    Object result = call.get();
                    return result instanceof Future<?> statement ? translate(statement) : result;
                }));
    }

    @Override
    public ConnectionFactory createConnectionFactory(
            Vertx vertx, Supplier<? extends Future<? extends SqlConnectOptions>> servers) {
        return new PgConnectionFactory((VertxInternal) vertx, servers) {
            @Override
            public Future<SqlConnection> connect(Context context, SqlConnectOptions server) {
                return SessionSettings.connect(server, login -> super.connect(context, login));
            }

            @Override
            protected NetClient netClient(NetClientOptions options) {
                return closingWhenIdle(super.netClient(options));
            }
        };
    }

    private static <T> Future<T> translate(Future<T> result) {
        return result.recover(failure ->
                Future.failedFuture(isOutage(failure) ? new DatabaseUnreachableException(failure) : failure));
    }

    private static boolean isOutage(Throwable failure) {
        return (failure instanceof NoStackTraceThrowable || failure instanceof VertxException)
                && OUTAGE_MESSAGES.stream().anyMatch(String.valueOf(failure.getMessage())::startsWith);
    }

    /** The client is the only way to reach a socket whose login has not ended. */
    private static NetClient closingWhenIdle(NetClient client) {
        return Proxies.around(NetClient.class, client, (arguments, call) -> {
            Object result = call.get();
            return result instanceof Future<?> connecting ? connecting.map(OutageAwarePgDriver::closeWhenIdle) : result;
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The driver fails its commands when the channel has closed.
    private static Object closeWhenIdle(Object connected) {
        if (connected instanceof NetSocketInternal socket) {
            socket.eventHandler(event -> {
                if (event instanceof IdleStateEvent) {
                    // Closing from the first handler bypasses the driver's own, which would wait for the server.
                    socket.channelHandlerContext().pipeline().firstContext().close();
                }
            });
        }
        return connected;
    }
}
