package io.keystead.testbed;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.security.SecureRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** The one address that everything in the testbed listens on. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    // Below the range that Linux and macOS draw outgoing connections' ports from: otherwise a connection could take
    // a port between the moment it is chosen and the moment a slow starter binds it.
    private static final int FIRST_PORT = 20_000;
    private static final int PORTS = 12_000;
    private static final AtomicInteger NEXT = new AtomicInteger(new SecureRandom().nextInt(PORTS));

    private Loopback() {}

    @SuppressWarnings("AddressSelection") // A literal address, so there is nothing to choose between.
    public static InetSocketAddress address(int port) {
        return new InetSocketAddress(HOST, port);
    }

    public static String httpUrl(int port) {
        return "http://" + HOST + ":" + port;
    }

    /** A port that is free now, and that neither this process lately nor another that is still running has handed out. */
    public static int freePort() {
        for (int tried = 0; tried < PORTS; tried++) {
            int port = FIRST_PORT + Math.floorMod(NEXT.getAndIncrement(), PORTS);
            // Testing a port binds it for a moment, so one that another process has chosen is not even tested.
            if (PortReservations.reserve(port) && isFree(port)) {
                return port;
            }
        }
        throw new IllegalStateException("No port is free on " + HOST);
    }

    public static boolean isFree(int port) {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(address(port));
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
