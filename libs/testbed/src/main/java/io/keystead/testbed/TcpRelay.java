package io.keystead.testbed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes connections on to a port on loopback, until it is told to act as a machine that has died. */
public final class TcpRelay implements AutoCloseable {
    private final ServerSocket listener;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final Set<Socket> silenced = ConcurrentHashMap.newKeySet();

    public TcpRelay(int target) {
        try {
            listener = new ServerSocket(0, 0, InetAddress.getAllByName(Loopback.HOST)[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        untilClosed(() -> {
            while (!listener.isClosed()) {
                Socket caller = listener.accept();
                var server = new Socket(listener.getInetAddress(), target);
                sockets.addAll(List.of(caller, server));
                untilClosed(() -> pass(caller, server));
                untilClosed(() -> pass(server, caller));
            }
        });
    }

    private interface Transfer {
        void run() throws IOException;
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** The connections that are open now pass nothing more, not even their end. New ones work. */
    public void silenceOpenConnections() {
        silenced.addAll(sockets);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void pass(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        byte[] buffer = new byte[8192];
        for (int length; (length = from.getInputStream().read(buffer)) >= 0; ) {
            if (!silenced.contains(from)) {
                to.getOutputStream().write(buffer, 0, length);
            }
        }
        if (!silenced.contains(from)) {
            to.shutdownOutput();
        }
    }

    private static void untilClosed(Transfer transfer) {
        var thread = new Thread(
                () -> {
                    try {
                        transfer.run();
                    } catch (IOException closed) {
                        // Every connection ends this way.
                    }
                },
                "tcp-relay");
        thread.setDaemon(true);
        thread.start();
    }
}
