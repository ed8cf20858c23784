package io.keystead.platform.framework;

import io.netty.handler.timeout.IdleStateEvent;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.impl.NetSocketInternal;
import io.vertx.pgclient.impl.PgConnectionFactory;
import io.vertx.pgclient.spi.PgDriver;
import io.vertx.sqlclient.SqlConnectOptions;
import io.vertx.sqlclient.spi.ConnectionFactory;
import java.util.function.Supplier;

/**
 * Closes a connection when its idle timeout passes. Vert.x's own driver only says goodbye and waits for the server to close,
 * which a silent one never does: the query or the login would hang, and keep its place in the pool.
 */
public final class IdleClosingPgDriver extends PgDriver {

    @Override
    public ConnectionFactory createConnectionFactory(
            Vertx vertx, Supplier<? extends Future<? extends SqlConnectOptions>> servers) {
        return new PgConnectionFactory((VertxInternal) vertx, servers) {
            @Override
            protected NetClient netClient(NetClientOptions options) {
                return closingWhenIdle(super.netClient(options));
            }
        };
    }

    /** The client is the only way to a socket before its login has ended. */
    private static NetClient closingWhenIdle(NetClient client) {
        return Proxies.around(NetClient.class, client, (arguments, call) -> {
            Object result = call.get();
            return result instanceof Future<?> connecting ? connecting.map(IdleClosingPgDriver::watch) : result;
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The driver fails its commands when the channel has closed.
    private static Object watch(Object connected) {
        if (connected instanceof NetSocketInternal socket) {
            socket.eventHandler(event -> {
                if (event instanceof IdleStateEvent) {
                    // From the first handler, so that the driver's own does not hold it back.
                    socket.channelHandlerContext().pipeline().firstContext().close();
                }
            });
        }
        return connected;
    }
}
